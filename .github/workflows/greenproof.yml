name: Greenproof
on:
  pull_request:
    types: [opened, edited, synchronize, reopened]
  merge_group:
permissions:
  contents: read
  issues: read
  pull-requests: write
  statuses: write
concurrency:
  group: greenproof-${{ github.ref }}
  cancel-in-progress: true
jobs:
  greenproof:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - run: npm ci
      - uses: ./
