# Builds on a hosted runner, and deploys from one that can reach the servers. That one needs no Java.
name: Deploy

on:
  push:
    branches: [main]

permissions:
  contents: read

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

  deploy:
    needs: build
    runs-on: self-hosted
    environment: staging
    concurrency: staging
    steps:
      - uses: your-org/ear-deploy@v1
        with:
          artifact: ear
          environment: staging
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
          report-artifact: deploy-report
