version: 2
updates:
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
    groups:
      actions:
        patterns: ["*"]

  # Most of these are bundled, so an update needs `npm run bundle` before the dist/ check passes.
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: monthly
    groups:
      minor:
        update-types: [minor, patch]
    ignore:
      # The types, and the transport, stay with Node 20, the oldest that the bundle runs on.
      - dependency-name: "@types/node"
        update-types: ["version-update:semver-major"]
      - dependency-name: undici
        update-types: ["version-update:semver-major"]
      # ncc crashes with TypeScript 7.
      - dependency-name: typescript
        update-types: ["version-update:semver-major"]
