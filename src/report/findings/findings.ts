import {
  type Cause,
  type Failure,
  type FileReport,
  indexFailures,
  type Problem,
  type Report,
  type SourceExcerpt,
} from '../report.js';
import { captionOf } from './caption.js';
import { gistOf } from './gist.js';

const CLOSING_REMARK = /^\s*# (?:Looks like your? |Tests were run but no plan|No tests run)/;
/** No more failures than this can have lines in the end of standard error. */
const LAST_FAILURES = 60;

/** One thing that went wrong, however many legs it went wrong on. */
export interface Finding {
  /** The test's name, or else its assertion, with its subtests; or `null` for the file's own problems. */
  title: string | null;
  file: string | null;
  line: number | null;
  source?: SourceExcerpt;
  /** One for each leg that had it. */
  sightings: [Sighting, ...Sighting[]];
}

/** A finding on one leg. */
export interface Sighting {
  /** The report's own failure, or the file whose problems these are. */
  source: Failure | FileReport;
  /** For a file's problems: why it died, if its output says. */
  message: string;
  /** The diagnostics as printed, or the end of standard error. */
  details: string;
  problems: readonly Problem[];
}

/** A test file across all legs, with what went wrong in it. */
export interface FileFindings {
  name: string;
  /** One for each leg that has the file. */
  runs: [FileReport, ...FileReport[]];
  /** What fails it: its own problems first, then its failing tests. */
  failing: Finding[];
  /** What failed in a first attempt only. */
  flaky: Finding[];
}

/** What went wrong in one attempt at a file, on one leg. */
interface Trouble {
  run: FileReport;
  failures: readonly Failure[];
  problems: readonly Problem[];
  cause?: Cause;
  stderr?: string;
}

/** A word or two for each kind of problem, the most telling first. */
const PROBLEM_LABELS: [kinds: Problem['kind'][], label: string][] = [
  [['timeout'], 'timed out'],
  [['spawn'], 'did not start'],
  [['bail-out'], 'bailed out'],
  [['limit'], 'over a limit'],
  [['signal'], 'killed'],
  [['exit', 'plan'], 'died'],
  [['exit'], 'bad exit status'],
  [['plan'], 'bad plan'],
  [['parse'], 'bad TAP'],
];

/** Every file once, in the report's order. The summary and the annotations both show this, and so agree. */
export function findingsOf(report: Pick<Report, 'files' | 'failures'>): FileFindings[] {
  const failuresOf = indexFailures(report);
  return groupBy(report.files, (run) => run.name).map((runs) => ({
    name: runs[0].name,
    runs,
    failing: findingsIn(runs.map((run) => lastAttemptOf(run, failuresOf(run)))),
    flaky: findingsIn(runs.flatMap((run) => (run.firstAttempt ? [{ run, ...run.firstAttempt }] : []))),
  }));
}

/** Whether the file was stopped before it could pass or fail. */
export function wasCancelled(file: FileReport): boolean {
  return file.problems.some((problem) => problem.kind === 'cancelled');
}

/** What a file's problems come to, in a word or two: `timed out`, `died`. */
export function labelOfProblems(problems: readonly Problem[]): string | undefined {
  // The tool that ran a test can fail it with no bad status.
  const isVerdict = ({ kind, message }: Problem): boolean => kind === 'exit' && !/^(?:exited|crashed) /.test(message);
  if (problems.length > 0 && problems.every(isVerdict)) return 'failed';
  const present = new Set(problems.map((problem) => problem.kind));
  return PROBLEM_LABELS.find(([kinds]) => kinds.every((kind) => present.has(kind)))?.[1];
}

/** Equal for files that one error ended at one line. `undefined` for a failing test, and where the place is unknown. */
export function fatalErrorOf({ title, file, line, sightings }: Finding): string | undefined {
  if (title !== null || line === null) return undefined;
  return [file, line, gistOf(sightings[0].message)].join('\0');
}

/**
 * What standard error adds to a file's problems; may be empty. What came after an error that was placed only follows
 * from it, as a compiler's further messages do.
 */
export function stderrBeside({ title, line, sightings: [{ message, details }] }: Finding): string {
  if (title !== null) return '';
  // A message may lose its place and gain advice, so only its start is sure to be as printed.
  const start = message
    .split(/\n| at /, 1)[0]
    ?.slice(0, 40)
    .replace(/^\S+:\d+:/, '');
  const at = line !== null && start ? details.indexOf(start) : -1;
  const shown = at < 0 ? details : details.slice(0, details.lastIndexOf('\n', at) + 1);
  return saysMoreThan(message, shown) ? shown.trimEnd() : '';
}

/** Whether the end of standard error has anything but the error that is shown, and Test::More's closing remark. */
export function saysMoreThan(message: string, stderr: string): boolean {
  const shown = new Set(['', ...message.split('\n').map((line) => line.trim())]);
  return stderr.split('\n').some((line) => !shown.has(line.trim()) && !CLOSING_REMARK.test(line));
}

/** The legs that a finding is on, as `all 3 legs: a; b; c` or `a; b`. Empty where no legs were merged. */
export function describeLegs(sightings: readonly Sighting[], file: FileFindings): string {
  const legs = legsOf(sightings);
  const isEverywhere = legs.length > 1 && legs.length === file.runs.length;
  return `${isEverywhere ? `all ${legs.length} legs: ` : ''}${legs.join('; ')}`;
}

/** One text for all legs: the first leg's, and then each one that differs, under the names of its legs. */
export function textAcrossLegs({ sightings }: Finding, textOf: (sighting: Sighting) => string): string {
  if (sightings.length === 1) return textOf(sightings[0]);
  return groupBy(sightings, textOf)
    .map((alike, index) => `${index === 0 ? '' : `But on ${legsOf(alike).join('; ')}:\n`}${textOf(alike[0])}`)
    .join('\n\n');
}

/** Items with equal keys, in the order in which each key first appears. */
export function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => unknown): [Item, ...Item[]][] {
  const groups = new Map<unknown, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}

function legsOf(sightings: readonly Sighting[]): string[] {
  return [...new Set(sightings.flatMap(({ source }) => source.leg ?? []))];
}

function lastAttemptOf(run: FileReport, failures: readonly Failure[]): Trouble {
  // A file that is stopped also lacks its plan and dies of a signal, and neither is its fault.
  return { run, failures, problems: wasCancelled(run) ? [] : run.problems, cause: run.cause, stderr: run.stderr };
}

function findingsIn(attempts: readonly Trouble[]): Finding[] {
  const findings = joinLegs(attempts.map((attempt) => [...problemsIn(attempt), ...attempt.failures.map(failingTest)]));
  return findings.sort((a, b) => Number(a.title !== null) - Number(b.title !== null));
}

function problemsIn({ run, failures, problems, cause, stderr = '' }: Trouble): Finding[] {
  if (problems.length === 0) return [];
  const sighting = {
    source: run,
    message: cause?.message ?? '',
    details: withoutDiagnostics(stderr, failures),
    problems,
  };
  return [
    { title: null, file: cause?.file ?? null, line: cause?.line ?? null, source: cause?.source, sightings: [sighting] },
  ];
}

/** Standard error without the lines that failing tests show as their own. */
function withoutDiagnostics(stderr: string, failures: readonly Failure[]): string {
  const told = failures.slice(-LAST_FAILURES).flatMap(({ details }) => details.split('\n'));
  const shown = new Set(told.map((line) => line.trim()).filter(Boolean));
  const others = stderr.split('\n').filter((line) => !shown.has(line.trim()));
  return others.join('\n').replace(/^\n+/, '');
}

function failingTest(failure: Failure): Finding {
  const { file, line, source, message, details } = failure;
  return {
    title: captionOf(failure),
    file,
    line,
    source,
    sightings: [{ source: failure, message, details, problems: [] }],
  };
}

/** Messages are not compared: they hold addresses, times and versions that differ from leg to leg. */
function joinLegs(legs: Finding[][]): Finding[] {
  if (legs.length < 2) return legs.flat();
  const joined = new Map<string, Finding>();
  for (const findings of legs) {
    const repeats = new Map<string, number>();
    for (const finding of findings) {
      const test = JSON.stringify([finding.title, finding.file, finding.line]);
      const repeat = (repeats.get(test) ?? 0) + 1;
      repeats.set(test, repeat);
      const same = joined.get(test + repeat);
      if (same) same.sightings.push(...finding.sightings);
      else joined.set(test + repeat, finding);
    }
  }
  return [...joined.values()];
}
