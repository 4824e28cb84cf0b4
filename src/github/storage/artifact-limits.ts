const MiB = 1024 * 1024;

/** Bounds on the artifacts of a merge, which may be a stranger's. */
export const ARTIFACT_LIMITS = {
  /** Of one artifact as it is stored. */
  storedBytes: 256 * MiB,
  /** Of the files that are taken out of one. */
  bytes: 1024 * MiB,
  entries: 10_000,
  /** No further artifact is fetched once this much has been taken out of the others. */
  bytesOfAll: 4096 * MiB,
} as const;
