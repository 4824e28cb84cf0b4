import { readFileSync, statSync } from 'node:fs';
import * as v from 'valibot';
import { messageOf, reasonOf, UsageError } from '../base/errors.js';
import { cutText } from '../base/text.js';
import { PROBLEM_KINDS } from '../execute/attempt/problems.js';
import { FINDINGS } from '../investigate/findings.js';
import { LIMITS } from '../tap/limits.js';
import { decodeText } from '../tap/lines.js';
import { type Report, SCHEMA_VERSION } from './report.js';

// A report may be a stranger's: unknown fields are dropped, and no path may lead out of the checkout.
const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const ordinal = v.pipe(count, v.minValue(1));
const duration = v.pipe(v.number(), v.minValue(0), v.maxValue(1e12));
const texts = v.array(v.string());
const isInside = (path: string): boolean => !/^(?:[\\/]|[a-z]:|$)|(?:^|[\\/])\.\.(?:[\\/]|$)|\0/i.test(path);
const path = v.pipe(v.string(), v.maxLength(LIMITS.nameBytes), v.check(isInside, 'leads out of the checkout'));
const file = v.nullable(path);
const line = v.pipe(ordinal, v.maxValue(2 ** 31 - 1));
const source = v.pipe(
  v.object({ startLine: line, lines: v.pipe(texts, v.maxLength(LIMITS.sourceLines)), marked: count }),
  v.check(({ lines, marked }) => marked < lines.length, 'marks no line of its own'),
);
const place = { file, line: v.nullable(line), source: v.exactOptional(source) };
const counts = { passed: count, failed: count, skipped: count, todo: count };
const problems = v.array(v.object({ kind: v.picklist(PROBLEM_KINDS), message: v.string() }));
const cause = v.exactOptional(v.object({ message: v.string(), ...place }));

const failures = v.array(
  v.object({
    test: v.string(),
    leg: v.exactOptional(v.string()),
    path: v.pipe(texts, v.maxLength(LIMITS.subtestDepth)),
    name: v.string(),
    message: v.string(),
    ...place,
    expected: v.nullable(v.string()),
    actual: v.nullable(v.string()),
    details: v.string(),
  }),
);

const fileReport = v.object({
  name: v.string(),
  file,
  leg: v.exactOptional(v.string()),
  position: v.exactOptional(count),
  part: v.exactOptional(count),
  status: v.picklist(['passed', 'failed', 'skipped', 'flaky', 'not-run']),
  exitCode: v.nullable(v.pipe(v.number(), v.integer())),
  signal: v.nullable(v.string()),
  durationMs: duration,
  attempts: count,
  timeline: v.exactOptional(v.array(v.object({ startMs: duration, durationMs: duration, slot: count }))),
  counts: v.object(counts),
  problems,
  cause,
  stderr: v.exactOptional(v.string()),
  skipReason: v.exactOptional(v.string()),
  todoPassed: v.exactOptional(texts),
  rerun: v.exactOptional(v.string()),
  firstAttempt: v.exactOptional(v.object({ failures, problems, cause })),
  investigation: v.exactOptional(
    v.object({ finding: v.picklist(FINDINGS), reason: v.string(), runs: v.exactOptional(count) }),
  ),
});

const culprit = v.object({
  changes: v.array(v.object({ file: path, startLine: line, endLine: line })),
  patch: v.string(),
  isPatchAltered: v.exactOptional(v.boolean()),
  failures: v.array(count),
  files: texts,
  revived: v.exactOptional(texts),
  broken: v.exactOptional(count),
});

const shard = v.pipe(
  v.object({ index: ordinal, count: v.pipe(ordinal, v.maxValue(9999)), split: v.string() }),
  v.check(({ index, count }) => index <= count, 'is no shard of its split'),
);

const origin = {
  leg: v.exactOptional(v.record(v.string(), v.string())),
  attempt: v.exactOptional(ordinal),
  shard: v.exactOptional(shard),
  commit: v.exactOptional(v.pipe(v.string(), v.regex(/^(?:[\da-f]{40}|[\da-f]{64})$/))),
  failedAsEmpty: v.exactOptional(v.boolean()),
  isMerged: v.exactOptional(v.boolean()),
};

const run = {
  cancelled: v.boolean(),
  startedAt: v.pipe(
    v.string(),
    v.isoTimestamp(),
    v.check((text) => Date.parse(text) >= 0, 'is no time'),
  ),
  durationMs: duration,
  problems: texts,
};

const part = v.object({
  name: v.string(),
  source: v.string(),
  isArtifact: v.boolean(),
  merge: v.exactOptional(v.string()),
  digest: v.string(),
  ...run,
  origin: v.object(origin),
});

const report: v.GenericSchema<unknown, Report> = v.object({
  schemaVersion: v.literal(SCHEMA_VERSION),
  status: v.picklist(['PASS', 'FAIL', 'NOTESTS']),
  ...run,
  totals: v.object({ files: count, tests: count, ...counts, flaky: count }),
  warnings: texts,
  origin: v.object({ ...origin, parts: v.exactOptional(v.array(part)) }),
  files: v.array(fileReport),
  failures,
  culprits: v.exactOptional(v.array(culprit)),
});

/** Opens a `report.json`. Throws a `UsageError`, which calls it `name`, if it is damaged or of a newer version. */
export function readReport(path: string, name: string = path): Report {
  const data = readJson(path, name);
  const version = v.is(v.object({ schemaVersion: v.number() }), data) ? data.schemaVersion : 0;
  if (version > SCHEMA_VERSION) {
    throw new UsageError(
      `${name} has format version ${version}, which is newer than this release reads (${SCHEMA_VERSION}). Upgrade tap-harness-action.`,
    );
  }
  const result = v.safeParse(report, data, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw damaged(name, `${v.getDotPath(issue) ?? 'its top level'}: ${issue.message}`);
}

/** The error for a report that cannot be trusted. */
export function damaged(name: string, why: string): UsageError {
  return new UsageError(
    `${name} is damaged, or is no report of tap-harness (${cutText(why, LIMITS.briefDiagnosticBytes)}).`,
  );
}

function readJson(path: string, name: string): unknown {
  let bytes: Buffer;
  try {
    if (statSync(path).size > LIMITS.reportBytes) throw new Error(`it is larger than ${LIMITS.reportBytes} bytes`);
    bytes = readFileSync(path);
  } catch (error) {
    throw new UsageError(`Cannot read ${name}: ${reasonOf(error)}.`);
  }
  try {
    // Only a file that a person saved again starts with anything else: a byte order mark, say.
    return JSON.parse(bytes[0] === 0x7b ? bytes.toString() : decodeText(bytes));
  } catch (error) {
    throw damaged(name, messageOf(error));
  }
}
