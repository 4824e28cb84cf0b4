name: Test
on:
  push:
    branches: [main]
  pull_request:
  workflow_call:
permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - name: Get the schema of CTRF
        run: |
          mkdir "$RUNNER_TEMP/schemas" && cd "$RUNNER_TEMP/schemas"
          tar xzOf "$(npm pack --silent ctrf@0.3.0)" package/dist/ctrf-schema-0.0.json >ctrf.schema.json
          echo "SCHEMA_DIRECTORY=$PWD" >>"$GITHUB_ENV"
      - run: bash .ci/run

  # Most tests start shell scripts and need Debian's Perl modules. These run only Node, and the command on real tests.
  portable:
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          cache: npm
      - run: npm ci --no-audit --no-fund
      - run: npx vitest run __tests__/tap/properties __tests__/report/markdown __tests__/report/annotations
      - if: runner.os == 'Windows'
        # Bash would put Git's perl first on the PATH.
        shell: pwsh
        run: npx vitest run --config __tests__/windows/vitest.config.mjs
      - name: Run the example project, which has two planted bugs
        working-directory: examples/project
        run: |
          status=0
          node ../../dist/cli.js -l -j2 --report json="$RUNNER_TEMP/report.json" t web/price.test.mjs || status=$?
          test "$status" = 1
          jq -e '[.failures[] | select(.line) | .file] == ["t/cart.t", "web/price.test.mjs"]' "$RUNNER_TEMP/report.json"
