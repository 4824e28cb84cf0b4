import { readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { join as joinWords } from 'shlex';
import { isFile, isWithin } from '../../../base/paths.js';
import type { Ending } from '../../process/supervise.js';
import { endingOfWait } from '../../process/wait-status.js';
import { type Placing, pathFrom } from '../placing.js';
import { asOutput, explainsFailure, type RecordedTest, singleTest, summaryOf } from '../recorded-test.js';

const EXCUSED: Readonly<Record<string, { directive: 'SKIP' | 'TODO'; reason: string }>> = {
  SKIP: { directive: 'SKIP', reason: '' },
  IGNORED: { directive: 'SKIP', reason: 'ignored' },
  EXPECTEDFAIL: { directive: 'TODO', reason: 'expected to fail' },
};
const PROBLEMS: Readonly<Record<string, Ending['verdict']>> = {
  TIMEOUT: { kind: 'timeout', message: "ran into meson's timeout" },
  INTERRUPT: { kind: 'cancelled', message: 'interrupted by meson' },
  UNEXPECTEDPASS: { kind: 'exit', message: 'passed, but meson expects it to fail (should_fail)' },
};
const MESONS_OWN_WORDS = /\n\(test program exited with status code -?\d+\)\s*$/;

/** What we keep of a line of `testlog.json`. Above all, that is not the environment. */
export interface MesonEntry {
  /** The build folder. */
  folder: string;
  name: string;
  result: string;
  /** In seconds since 1970. */
  startTime: number;
  durationMs: number;
  returnCode: number;
  command: string[];
  stdout: string;
  stderr: string;
  declared: DeclaredTest | undefined;
}

/** A test as `meson-info/intro-tests.json` lists it. */
interface DeclaredTest {
  name: string;
  cmd: string[];
  protocol?: string;
}

/** The tests in a `testlog.json`. Throws at a line that is none. */
export function readMesonLog(path: string): MesonEntry[] {
  const folder = dirname(dirname(path));
  const declared = declaredTestsIn(folder);
  const lines = readFileSync(path, 'utf8').split('\n');
  return lines.flatMap((line, index) => {
    if (line.trim() === '') return [];
    const { name, result, starttime, duration, returncode, command, stdout, stderr } = parse(line);
    if (typeof name !== 'string' || typeof result !== 'string')
      throw new Error(`line ${index + 1} is no test's result`);
    const words = Array.isArray(command) ? command.map(String) : [];
    const output = { stdout: String(stdout ?? ''), stderr: String(stderr ?? '').replace(MESONS_OWN_WORDS, '') };
    const times = { startTime: Number(starttime) || 0, durationMs: (Number(duration) || 0) * 1000 };
    const own = { command: words, declared: declarationOf(name, words, declared) };
    return { folder, name, result, returnCode: Number(returncode) || 0, ...times, ...output, ...own };
  });
}

/** A test of meson's. It fails if meson says so, or if its TAP does. */
export function mesonTest(entry: MesonEntry, placing: Placing): RecordedTest {
  const { folder, name, result, stdout, stderr, declared } = entry;
  const script = entry.command.slice(0, 2).find((word) => isScript(resolve(folder, word), entry, placing));
  const rerun = (): string =>
    joinWords(['meson', 'test', '-C', pathFrom(placing.root, folder), '-v', declared?.name ?? bare(name)]);
  const test = { name: script ?? name, description: name, label: name, folder, rerun };
  const excuse = EXCUSED[result];
  const hasFailed = result !== 'OK' && !excuse;
  const problem = PROBLEMS[result];
  const ending: Ending = {
    ...exitOf(entry.returnCode),
    durationMs: entry.durationMs,
    ...(hasFailed && { verdict: problem ?? { kind: 'exit', message: `meson's result for it is ${result}` } }),
  };
  const ignoreExit = !hasFailed || problem !== undefined;
  if (isTap(entry)) return { test, stdout: asOutput(stdout), stderr: asOutput(stderr), ending, ignoreExit };
  const printed = [problem?.message ?? '', stdout.trimEnd(), stderr.trimEnd()].filter(Boolean).join('\n');
  const point = { ok: !hasFailed && excuse?.directive !== 'TODO', name: declared?.name ?? bare(name), ...excuse };
  return { test, stdout: singleTest(point, printed), ending, ignoreExit };
}

/** A log that has been moved has no declarations beside it, and its output must tell. */
function isTap({ result, returnCode, stdout, declared }: MesonEntry): boolean {
  if (result === 'EXPECTEDFAIL') return false;
  if (declared && declared.protocol !== 'tap') return result === 'FAIL' && explainsFailure(summaryOf(stdout));
  const { planned, pointsRun, counts, bailOutReason } = summaryOf(stdout);
  // meson also takes it for a skip when a test bails out, or ends, before its first point.
  const isBroken = declared && returnCode === 0 && (planned !== undefined || bailOutReason !== undefined);
  if (result === 'SKIP') return isBroken || (planned === pointsRun && counts.failed === 0);
  return declared !== undefined || (planned !== undefined && (result !== 'OK' || counts.failed === 0));
}

function isScript(path: string, { folder }: MesonEntry, { place }: Placing): boolean {
  return !isWithin(folder, path) && isFile(path) && place(path) !== undefined;
}

function exitOf(returnCode: number): Ending {
  const isSignal = Object.values(constants.signals).includes(-returnCode);
  return isSignal ? endingOfWait(-returnCode) : { exitCode: returnCode, signal: null };
}

/** The log puts the project and the suites before a name: `p:unit / name`, or in later releases `unit - p:name`. */
function bare(name: string): string {
  return name.includes(' / ') ? name.slice(name.indexOf(' / ') + ' / '.length) : name.replace(/^.* - (?=\S+:)/, '');
}

function declarationOf(name: string, command: string[], declared: DeclaredTest[]): DeclaredTest | undefined {
  const named = declared.filter((each) => [` ${each.name}`, `:${each.name}`].some((end) => ` ${name}`.endsWith(end)));
  const same = named.filter(({ cmd }) => cmd.every((word) => command.includes(word)));
  return (same.length > 0 ? same : named).toSorted((one, other) => other.name.length - one.name.length)[0];
}

function declaredTestsIn(folder: string): DeclaredTest[] {
  try {
    const tests: DeclaredTest[] = JSON.parse(readFileSync(join(folder, 'meson-info/intro-tests.json'), 'utf8'));
    return tests.filter(({ name, cmd }) => typeof name === 'string' && Array.isArray(cmd));
  } catch {
    return [];
  }
}

/** JSON's own error would quote the line, and with it the environment. */
function parse(line: string): Record<string, unknown> {
  try {
    return JSON.parse(line) ?? {};
  } catch {
    return {};
  }
}
