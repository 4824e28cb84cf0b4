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
