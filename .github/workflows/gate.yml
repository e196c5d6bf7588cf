name: Gate

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  shard:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        target: [reference, linux, frr, grout]
        shard: [1/3, 2/3, 3/3]
    steps:
      - uses: actions/checkout@v7
        with: { persist-credentials: false }
      - uses: actions/setup-node@v7
        with: { node-version: 24 }
      - uses: ./
        # The merge job gives the verdict, and fails if a shard left no results.
        continue-on-error: true
        with:
          target: ${{ matrix.target }}
          runtime: ${{ matrix.target == 'grout' && 'netns' || 'containerlab' }}
          shard: ${{ matrix.shard }}
          summary: false

  merge:
    needs: shard
    if: ${{ !cancelled() }}
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    strategy:
      fail-fast: false
      matrix:
        include:
          - { target: reference, baseline: '' }
          - { target: linux, baseline: reports/linux.yaml }
          - { target: frr, baseline: reports/frr.yaml }
          - { target: grout, baseline: reports/grout.yaml }
    steps:
      - uses: actions/checkout@v7
        with: { persist-credentials: false }
      - uses: actions/setup-node@v7
        with: { node-version: 24 }
      - uses: ./
        with:
          target: ${{ matrix.target }}
          baseline: ${{ matrix.baseline }}
          merge: true

  # A red gate is published too: that is when the report is wanted.
  report:
    needs: merge
    if: ${{ !cancelled() && github.event_name == 'push' }}
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
        with: { persist-credentials: false }
      - uses: actions/setup-node@v7
        with: { node-version: 24 }
      - uses: actions/download-artifact@v8
        with:
          pattern: hopspec-{reference,linux,frr,grout}
          path: reports/merged
      - run: node scripts/ensure-built.js
      - run: node dist/hopspec.js report reports/merged/* --out reports/site
      - uses: actions/upload-pages-artifact@v5
        with: { path: reports/site }

  # The only job that may write, and it runs none of the repository's code.
  publish:
    needs: report
    if: ${{ !cancelled() && needs.report.result == 'success' }}
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
