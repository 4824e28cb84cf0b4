name: Check dist
on:
  push:
    branches: [main]
  pull_request:
  workflow_call:
permissions:
  contents: read

jobs:
  check-dist:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 20
          cache: npm
      - run: npm ci --no-audit --no-fund
      - run: rm -rf dist && npm run bundle
      - id: compare
        name: Compare with what is committed
        # Unlike git diff, git status also sees a file that is new.
        run: |
          changes=$(git status --porcelain --untracked-files=all)
          if [ -n "$changes" ]; then
            echo "$changes"
            echo '::error::dist/ does not match a clean build. Run "npm run bundle" and commit the result.'
            exit 1
          fi
      - if: ${{ failure() && steps.compare.outcome == 'failure' }}
        uses: actions/upload-artifact@v7
        with:
          name: expected-dist
          path: dist
