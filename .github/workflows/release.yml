name: Release
on:
  push:
    # A pre-release, such as v1.2.0-rc.1, does not match.
    tags: ["v[0-9]+.[0-9]+.[0-9]+"]
permissions:
  contents: read
concurrency: release

jobs:
  test:
    uses: ./.github/workflows/test.yml
  check-dist:
    uses: ./.github/workflows/check-dist.yml

  release:
    needs: [test, check-dist]
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write
    env:
      TAG: ${{ github.ref_name }}
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      - name: Check the tag against package.json
        run: |
          version=$(jq -r .version package.json)
          if [ "$TAG" != "v$version" ]; then
            echo "::error::The tag is $TAG, but package.json has version $version."
            exit 1
          fi
      - name: Publish the release
        env:
          GH_TOKEN: ${{ github.token }}
        run: gh release view "$TAG" >/dev/null 2>&1 || gh release create "$TAG" --verify-tag --generate-notes
      - name: Move the major tag, unless this is a fix for an older minor version
        run: |
          major=${TAG%%.*}
          newest=$(git tag --list "$major.*" --sort=version:refname | grep -E '^v[0-9]+\.[0-9]+\.[0-9]+$' | tail -n 1)
          if [ "$newest" = "$TAG" ]; then
            git push --force origin "HEAD:refs/tags/$major"
          fi
