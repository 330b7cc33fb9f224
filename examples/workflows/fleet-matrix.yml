# One job for each target of ear-deploy.yml. The jobs share the PostgreSQL state store, so the
# last one can undo what any of them did.
name: Fleet

on: workflow_dispatch

permissions:
  contents: read

concurrency: production

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
      - run: mvn --batch-mode package
      - uses: actions/upload-artifact@v6
        with:
          name: ear
          path: ear/target/*.ear
          if-no-files-found: error

  plan:
    needs: build
    runs-on: self-hosted
    environment: production
    outputs:
      matrix: ${{ steps.plan.outputs.matrix }}
      sha256: ${{ steps.plan.outputs.sha256 }}
    steps:
      - uses: actions/checkout@v6
      - id: plan
        uses: your-org/ear-deploy@v1
        with:
          command: plan
          artifact: ear
          environment: production
          password: ${{ secrets.SERVER_PASSWORD }}
          ldap-password: ${{ secrets.LDAP_PASSWORD }}
          secrets: DB_PASSWORD=${{ secrets.DB_PASSWORD }}
          state: ${{ secrets.STATE_URL }}
          secret-key: ${{ secrets.STATE_KEY }}

  deploy:
    needs: plan
    name: Deploy to ${{ matrix.target }}
    runs-on: self-hosted
    environment: production
    strategy:
      matrix: ${{ fromJSON(needs.plan.outputs.matrix) }}
      max-parallel: 10
    steps:
      - uses: actions/checkout@v6
      - uses: your-org/ear-deploy@v1
        with:
          artifact: ear
          target: ${{ matrix.target }}
          environment: production
          password: ${{ secrets.SERVER_PASSWORD }}
          ldap-password: ${{ secrets.LDAP_PASSWORD }}
          secrets: DB_PASSWORD=${{ secrets.DB_PASSWORD }}
          state: ${{ secrets.STATE_URL }}
          secret-key: ${{ secrets.STATE_KEY }}

  rollback:
    needs: [plan, deploy]
    if: always() && contains(fromJSON('["failure", "cancelled"]'), needs.deploy.result)
    runs-on: self-hosted
    environment: production
    steps:
      - uses: actions/checkout@v6
      - uses: your-org/ear-deploy@v1
        with:
          command: rollback
          application: Orders
          # Leaves alone the targets that never got this EAR, or have already undone it.
          from: ${{ needs.plan.outputs.sha256 }}
          environment: production
          password: ${{ secrets.SERVER_PASSWORD }}
          ldap-password: ${{ secrets.LDAP_PASSWORD }}
          secrets: DB_PASSWORD=${{ secrets.DB_PASSWORD }}
          state: ${{ secrets.STATE_URL }}
          secret-key: ${{ secrets.STATE_KEY }}
