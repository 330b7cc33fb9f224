# Fails a pull request whose EAR could not be deployed. It needs no server and no secret.
name: Merge gate

on: pull_request

permissions:
  contents: read

jobs:
  validate:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
      - run: mvn --batch-mode package
      - uses: your-org/ear-deploy@v1
        with:
          command: validate
          ear: ear/target/*.ear
          # Puts each finding on its line in the pull request.
          ext-dir: ear/src/main/application/EXT-INF
          strict: true
