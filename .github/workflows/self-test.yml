name: The action on itself
on:
  push:
    branches: [main]
  pull_request:
permissions: {}

defaults:
  run:
    shell: bash

# From a bare checkout, as a user's runner has it: nothing is installed.
jobs:
  example:
    runs-on: ${{ matrix.os }}
    timeout-minutes: 10
    permissions:
      contents: read
      checks: write
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 2
          persist-credentials: false
      - id: green
        name: A passing test, with a check run
        uses: ./
        with:
          working-directory: examples/project
          files: t/coupon.t
          args: -l
      - id: red
        name: The two planted bugs, kept off the diff
        uses: ./
        continue-on-error: true
        with:
          working-directory: examples/project
          files: |
            t
            web/*.test.mjs
          args: -l
          jobs: 2
          annotations: none
          artifact-name: example-${{ matrix.os }}
      - name: Check the verdicts and the places
        env:
          GREEN: ${{ steps.green.outputs.conclusion }}
          RED: ${{ steps.red.outcome }}
          REPORT: ${{ steps.red.outputs.json-file }}
        run: |
          test "$GREEN $RED" = 'success failure'
          jq -e '[.failures[] | select(.line) | .file | ltrimstr("examples/project/")] == ["t/cart.t", "web/price.test.mjs"]' "$REPORT"

  systems:
    runs-on: ${{ matrix.os || 'ubuntu-latest' }}
    container: ${{ matrix.container }}
    timeout-minutes: 10
    permissions:
      contents: read
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: macos-latest
          - os: windows-latest
          - container: alpine:3
          # The runner's Node needs the C library of Debian 10 or later.
          - container: perl:5.8.9-buster
          - container: perl:5.14.4-buster
    defaults:
      run:
        shell: sh
    steps:
      - if: startsWith(matrix.container, 'alpine')
        run: apk add --no-cache perl perl-utils
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - id: files
        name: Merged streams, preloading and the workspace's path
        uses: ./
        with:
          working-directory: __tests__/fixtures/platforms/legs
          # In a container, github.workspace is the path outside it.
          files: ${{ matrix.container && 't' || format('{0}/__tests__/fixtures/platforms/legs/t/*.t', github.workspace) }}
          args: --merge
          preload: Test::More
          annotations: none
          fail-on-error: false
      - id: pipe
        name: A crash before a pipe
        uses: ./
        with:
          working-directory: __tests__/fixtures/platforms/legs
          run: perl crash.pl | cat
          annotations: none
          fail-on-error: false
      - id: wrap
        name: The project's own command
        uses: ./
        with:
          working-directory: __tests__/fixtures/platforms/legs
          wrap: prove t
          annotations: none
          fail-on-error: false
      - name: Check that Perl's harness was reached
        # Perl 5.8 comes without TAP::Harness.
        if: ${{ !startsWith(matrix.container, 'perl:5.8') }}
        env:
          JUNIT: ${{ steps.wrap.outputs.junit-file }}
        run: grep 'legs/t/fails.t:3' "$JUNIT"
      - name: Check the verdicts and the place
        env:
          FILES: ${{ steps.files.outputs.passed }} ${{ steps.files.outputs.failed }}
          PIPE: ${{ steps.pipe.outputs.passed }} ${{ steps.pipe.outputs.conclusion }}
          WRAP: ${{ steps.wrap.outputs.conclusion }}
          JUNIT: ${{ steps.files.outputs.junit-file }}
        run: |
          test "$FILES, $PIPE, $WRAP" = '2 1, 1 failure, failure'
          grep 'legs/t/fails.t:3' "$JUNIT"

  merge:
    needs: example
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - id: merged
        uses: ./
        with:
          merge-artifacts: example-*
          annotations: none
          fail-on-error: false
      - name: Check that each system has both failures
        env:
          FAILED: ${{ steps.merged.outputs.failed }}
        run: test "$FAILED" = 6
