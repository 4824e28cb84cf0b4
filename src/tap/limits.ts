const KiB = 1024;
const MiB = 1024 * KiB;

/** Every bound on what a test may print. docs/limits-and-security.md explains them. */
export const LIMITS = {
  lineBytes: 4 * MiB,
  yamlCharacters: 512 * KiB,
  yamlAliases: 100,
  yamlDepth: 200,
  subtestDepth: 100,
  /** Plan and parse errors listed for one file. */
  errorsPerFile: 1000,
  nameBytes: 4 * KiB,
  /** Each of a failure's message, values and raw diagnostics. */
  diagnosticBytes: 64 * KiB,
  /** All diagnostics of one run together; later failures keep their place and `briefDiagnosticBytes` of each text. */
  runDiagnosticBytes: 16 * MiB,
  briefDiagnosticBytes: 200,
  /** The source that is kept around a place. */
  sourceLines: 20,
  sourceLineBytes: 200,
  /** All source of one run together; later places keep their own line only. */
  runSourceBytes: 1 * MiB,
  /** The end of a failed file's stderr, kept in the report. */
  stderrBytes: 8 * KiB,
  /** A `report.json` that is read, to merge it or for its timings. */
  reportBytes: 256 * MiB,
} as const;
