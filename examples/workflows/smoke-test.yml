# Undoes the deploy when any later step of the job fails.
name: Deploy and smoke-test

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  deploy:
    runs-on: self-hosted
    environment: production
    concurrency: production
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
      - run: mvn --batch-mode package
      - id: deploy
        uses: your-org/ear-deploy@v1
        with:
          ear: ear/target/*.ear
          environment: production
          rollback-on-job-failure: true
          provider: wildfly
          url: ${{ vars.WILDFLY_URL }}
          username: ${{ vars.WILDFLY_USER }}
          password: ${{ secrets.WILDFLY_PASSWORD }}
          ldap-bind-dn: ${{ vars.LDAP_BIND_DN }}
          ldap-password: ${{ secrets.LDAP_PASSWORD }}
          vars: |
            DB_URL=${{ vars.DB_URL }}
            LDAP_HOST=${{ vars.LDAP_HOST }}
            DIRECTORY_URL=ldap://${{ vars.LDAP_HOST }}
            APP_URL=${{ vars.APP_URL }}
          secrets: DB_PASSWORD=${{ secrets.DB_PASSWORD }}
          state: ${{ secrets.STATE_URL }}
          secret-key: ${{ secrets.STATE_KEY }}
      - name: Smoke-test ${{ steps.deploy.outputs.version }}
        env:
          APP_URL: ${{ vars.APP_URL }}
        run: curl --fail --silent --show-error "$APP_URL/orders/orders"
