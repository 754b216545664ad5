name: Release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - name: Check that the tag names this version
        if: github.ref_type == 'tag'
        run: test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"
      - uses: mamba-org/setup-micromamba@v3
      - run: npm run prebuilds
      - run: bash .ci/run
      - name: Pack
        run: |
          # Provenance needs the package to name the repository that built it.
          npm pkg set repository.type=git "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
          npm run prepublishOnly
          mkdir release
          npm pack --pack-destination release
          mv release/kollect-*.tgz release/kollect.tgz
          cp test/platforms/conformance.cjs release
      - uses: actions/upload-artifact@v7
        with:
          name: release
          path: release

  test:
    needs: build
    strategy:
      fail-fast: false
      matrix:
        runner:
          [ubuntu-24.04, ubuntu-24.04-arm, macos-15-intel, macos-15, windows-2025, windows-11-arm]
        node: [20, 22, 24, 26]
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
      - uses: actions/download-artifact@v8
        with:
          name: release
      - run: npm install --ignore-scripts --prefix . ./kollect.tgz
      - run: node conformance.cjs

  test-musl:
    needs: build
    strategy:
      fail-fast: false
      matrix:
        runner: [ubuntu-24.04, ubuntu-24.04-arm]
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: release
      - run: >
          docker run --rm -v "$PWD:/release" -w /release node:22-alpine
          sh -c 'npm install --ignore-scripts --prefix . ./kollect.tgz && node conformance.cjs'

  publish:
    if: github.ref_type == 'tag'
    needs: [test, test-musl]
    runs-on: ubuntu-24.04
    permissions:
      id-token: write
    steps:
      # Trusted publishing needs npm 11.5.1 or later, which comes with Node.js 24.
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - uses: actions/download-artifact@v8
        with:
          name: release
      - run: npm publish ./kollect.tgz --provenance --access public
