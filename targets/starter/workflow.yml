# Fails a pull request when the router stops conforming. It needs hopspec as a dependency in package.json.
name: hopspec

on:
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  gate:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm ci
      - uses: ./node_modules/hopspec
        with:
          target: targets/my-router.yaml
          suites: suites
          runtime: containerlab
          # To accept known failures: baseline: reports/my-router.yaml
