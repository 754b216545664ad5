name: CI

on:
  push:
    branches: ['**']
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  linux:
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - run: bash .ci/run

  test:
    strategy:
      fail-fast: false
      matrix:
        # The locked node-gyp knows Visual Studio up to 2022.
        runner: [macos-15, windows-2022]
        node: [20]
        include:
          - { runner: ubuntu-24.04, node: 22 }
          - { runner: ubuntu-24.04, node: 24 }
          - { runner: ubuntu-24.04, node: 26 }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
      - run: npm test
