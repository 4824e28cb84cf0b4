import { resolve } from 'node:path';
import { plural, stripColour } from '../../../base/text.js';
import type { Test } from '../../../spec/test.js';
import { linesOf, type Replayable } from '../../../tap/lines.js';
import type { Recording } from '../../attempt/attempt.js';
import type { Spool } from '../../attempt/spool.js';
import type { Placing } from '../placing.js';
import { type Found, linesAsOutput } from '../recorded-test.js';
import { hasBareProve, prefixesOfProve } from './prefixes.js';
import { endingOf, type FileEvidence, failureOf, isVerbose, tapOf } from './prove-file.js';
import { type PrintedCall, type PrintedFile, ProveLines } from './prove-lines.js';
import { ProveSummary } from './prove-summary.js';
import { type Claimant, type SharedText, shareStderr } from './share-stderr.js';
import { unmerge } from './unmerge.js';

const STOPPED = 'FAILED--Further testing stopped';
const TOO_OLD = 'The output of Test::Harness 2 cannot be read. Install Test::Harness 3.17 or later.';
const ADD_VERBOSE = 'Add -v to prove, or TEST_VERBOSE=1 to make test, to have every test by its name';

/** The runs of Perl's harness in a command's output. `onOther` gets the rest of its standard output. */
export function findProveCalls(
  output: Recording,
  spool: Spool,
  onOther: (line: string) => void,
  ignored: ReadonlySet<string>,
): PrintedCall[] {
  return [output.stdout, output.stderr].flatMap((stream) => {
    const isRead = stream === output.stdout || hasBareProve(plainLines(stream));
    const bare = isRead ? new ProveLines(spool, stream === output.stdout ? onOther : () => {}) : undefined;
    const prefixed = prefixesOfProve(plainLines(stream)).map((prefix) => ({
      prefix,
      reader: new ProveLines(spool, () => {}),
    }));
    for (const line of bare || prefixed.length > 0 ? plainLines(stream) : []) {
      const { prefix = /^/, reader = bare } = prefixed.find(({ prefix }) => prefix.test(line)) ?? {};
      if (!ignored.has(line)) reader?.take(line.replace(prefix, ''));
    }
    return [bare, ...prefixed.map(({ reader }) => reader)].flatMap((reader) => reader?.end() ?? []);
  });
}

/** Harnesses that ran side by side, as under `make -j`, have printed their files among each other's: they are one call. */
function pooled(calls: readonly PrintedCall[]): readonly PrintedCall[] {
  const start = calls.findIndex(({ summary }) => !summary);
  const end = calls.findLastIndex(({ files, summary }) => files.length < (summary?.totals?.files ?? 0)) + 1;
  const parts = start < 0 ? [] : calls.slice(start, end);
  const summary = ProveSummary.sum(parts.flatMap(({ summary }) => summary ?? []));
  const files = parts.flatMap(({ files }) => files);
  const fits = files.length > 0 && files.length === summary.totals?.files;
  if (!fits || parts.some(({ bailOut }) => bailOut !== undefined)) return calls;
  return calls.toSpliced(start, parts.length, { files, summary });
}

/** The files of a call, those that only its summary names last. */
export function filesOf({ files, summary, bailOut }: PrintedCall): FileEvidence[] {
  const printedNames = new Set(files.map(({ name }) => name));
  const unprinted = [...(summary?.files.keys() ?? [])].filter((name) => !printedNames.has(name));
  // Two folders, tested side by side, can each have a file of one name.
  const failedNames = new Set(files.filter(({ verdict }) => verdict?.kind === 'failed').map(({ name }) => name));
  const isNamesake = ({ name, printed }: { name: string; printed?: PrintedFile }): boolean =>
    failedNames.has(name) && printed?.verdict?.kind !== 'failed';
  return [...files.map((printed) => ({ name: printed.name, printed })), ...unprinted.map((name) => ({ name }))].map(
    (file, index, all) => ({
      printed: undefined,
      ...file,
      summed: isNamesake(file) ? undefined : summary?.files.get(file.name),
      bailOut: index === all.length - 1 ? bailOut : undefined,
    }),
  );
}

/** The tests of some calls, checked against their summaries. */
export function readProveCalls(printed: readonly PrintedCall[], stderr: Replayable, placing: Placing): Found {
  const calls = pooled(printed);
  const files = calls.flatMap(filesOf).map((file) => ({ ...file, ...asClaimant(file) }));
  const texts = files.flatMap((file): SharedText[] => [
    { lines: file.printed?.before ?? [], near: file },
    { lines: stderrInBody(file), near: file },
  ]);
  const shares = shareStderr([...texts, { lines: plainLines(stderr) }], files);
  const tests = files.map((file) => {
    const share = shares.get(file) ?? [];
    const stderr = linesAsOutput(() => share);
    return { test: testFor(file.name, placing), stdout: tapOf(file, share), stderr, ending: endingOf(file) };
  });
  const problems = calls.flatMap(crossCheck);
  // After a bail-out, prove's result may well be PASS.
  const isGreen = calls.length > 0 && !files.some(({ hasFailed }) => hasFailed);
  for (const line of isGreen ? plainLines(stderr) : [])
    if (line.startsWith(STOPPED)) problems.push(`prove says: ${line}`);
  return { tests, problems, notices: briefnessOf(calls) };
}

/** On a terminal, standard error follows a file's name. */
function stderrInBody(file: FileEvidence): Iterable<string> {
  const lines = linesOf(file.printed?.body.replay() ?? []);
  return isVerbose(file) ? unmerge(lines, 'stderr') : lines;
}

function asClaimant(file: FileEvidence): Claimant {
  const failingNames = file.printed?.failingNames ?? new Set();
  return { name: file.name, hasFailed: failureOf(file) !== undefined, failingNames };
}

function testFor(name: string, placing: Placing): Test {
  const { root, cwd, place } = placing;
  const placed = place(name);
  // Other output may have left its last line open.
  const lastWord = name.replace(/^.* /, '');
  if (placed === undefined && lastWord !== name && place(lastWord)) return testFor(lastWord, placing);
  if (placed === undefined) return { name, description: name, folder: cwd };
  const path = resolve(root, placed);
  const ending = `/${name.replace(/^\.\//, '')}`;
  const folder = `/${placed}`.endsWith(ending) ? path.slice(0, -ending.length) : cwd;
  return { name: path, description: name, folder };
}

function crossCheck(call: PrintedCall): string[] {
  const files = filesOf(call);
  const { totals, result } = call.summary ?? {};
  const hasFailures = files.some(failureOf);
  if (totals && isOfOldHarness(totals.line)) return [TOO_OLD];
  if (!totals) return hasFailures ? [] : ["prove's output ends before its summary, so tests may be missing."];
  if (result === 'FAIL' && !hasFailures) return ["prove's result is FAIL, but its output shows no file that failed."];
  if (call.files.length > 0 && files.length < totals.files) {
    return [`prove ran ${plural(totals.files, 'file')}, but its output shows ${files.length}.`];
  }
  const points = files.reduce((sum, { printed }) => sum + (printed?.points ?? 0), 0);
  const isComparable = !hasFailures && call.files.length > 0 && !files.some(isBrief);
  return isComparable && points !== totals.tests
    ? [`prove counted ${plural(totals.tests, 'test')}, but its output shows ${points}.`]
    : [];
}

/** It gives no times of its own, only its children's. */
function isOfOldHarness(totals: string): boolean {
  return /wallclock secs \( *[\d.]+ cusr/.test(totals);
}

function isBrief(file: FileEvidence): boolean {
  return !isVerbose(file) && file.printed?.verdict?.kind !== 'skipped' && file.summed?.tests !== 0;
}

function briefnessOf(calls: readonly PrintedCall[]): string[] {
  const brief = calls.filter((call) => call.files.length === 0 || filesOf(call).some(isBrief));
  const tests = brief.reduce((sum, { summary }) => sum + (summary?.totals?.tests ?? 0), 0);
  if (tests === 0 || brief.some(({ summary }) => isOfOldHarness(summary?.totals?.line ?? ''))) return [];
  const shown = brief.some(({ files }) => files.length > 0) ? 'counts as one test' : 'is missing';
  return [
    `Perl's harness ran out of reach, and printed no TAP. It counted ${plural(tests, 'test')}; here, a file that passed ${shown}. ${ADD_VERBOSE}.`,
  ];
}

/** The lines of some output, without colour. */
export function* plainLines(output: Replayable): Generator<string> {
  for (const line of linesOf(output())) yield stripColour(line);
}
