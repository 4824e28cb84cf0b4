import { readFileSync } from 'node:fs';
import { basename, dirname, join, posix, resolve, sep } from 'node:path';
import { join as joinWords } from 'shlex';
import { isFile } from '../../../base/paths.js';
import type { Test } from '../../../spec/test.js';
import { decodeText, type Replayable } from '../../../tap/lines.js';
import type { Ending } from '../../process/supervise.js';
import { endingOfWait } from '../../process/wait-status.js';
import { unmerge } from '../output/unmerge.js';
import { type Placing, pathFrom } from '../placing.js';
import { explainsFailure, linesAsOutput, type RecordedTest, singleTest, summaryOf } from '../recorded-test.js';

const RESULT = /^\s*:(global-)?test-result:\s*(\w+)/gm;
const GOOD_RESULTS = ['PASS', 'SKIP', 'XFAIL'];
/** What the TAP driver writes after each point, and at the end. */
const DRIVER_LINE = /^(X?PASS|X?FAIL|SKIP|ERROR): (\S+)(?: (.*))?$/;
/** What the plain driver ends a log with, even in mid-line. */
const LAST_LINE = /(?:X?PASS|X?FAIL|SKIP|ERROR) (\S+) \(exit status: (\d+)\)\n$/;
const EXIT = /^- exited with status (\d+)/;
const POINT = /^(?:not )?ok\b/;
/** Where `make distcheck` builds the release that it has unpacked. */
const DISTCHECK = /^(.*-v?\d[^/]*)\/_build(?:\/sub)?(\/.*)?$/;
const XPASS = {
  kind: 'exit',
  message: 'passed where it is expected to fail, which automake takes for a failure',
} as const;

/** A `.trs` file and the `.log` beside it. */
export interface AutomakeFiles {
  /** Their path without its ending. */
  stem: string;
  /** One for each test, or each point of TAP. */
  results: string[];
  /** The driver's result for the whole. */
  overall: string[];
  /** Whether the `.trs` file has the field that automake's own drivers write last. */
  isWhole: boolean;
  log: string;
}

/** Throws if the `.trs` file is none, or the log has gone. */
export function readAutomakeFiles(trsPath: string, needsLog = true): AutomakeFiles {
  const text = readFileSync(trsPath, 'latin1');
  const fields = [...text.matchAll(RESULT)];
  if (fields.length === 0) throw new Error('it has no :test-result:');
  const valuesOf = (isOverall: boolean): string[] =>
    fields.filter(([, global]) => Boolean(global) === isOverall).map(([, , result = '']) => result);
  const stem = trsPath.slice(0, -'.trs'.length);
  const log = needsLog || isFile(`${stem}.log`) ? decodeText(readFileSync(`${stem}.log`)) : '';
  return {
    stem,
    results: valuesOf(false),
    overall: valuesOf(true),
    isWhole: text.includes(':copy-in-global-log:'),
    log,
  };
}

/** Whether they lie elsewhere than automake puts them for the test that they name, as when logs are collected. */
export function isCopy({ stem, log }: AutomakeFiles): boolean {
  const name = LAST_LINE.exec(log.slice(-5000))?.[1] ?? tapIn(log, basename(stem))?.name ?? '';
  const folder = posix.dirname(posix.normalize(name));
  return !/^[./]/.test(folder) && !dirname(stem).replaceAll(sep, '/').endsWith(`/${folder}`);
}

/** The test that they record. It fails if they say so, or if its TAP does. */
export function automakeTest(files: AutomakeFiles, placing: Placing): RecordedTest {
  const { stem, log } = files;
  const results = [...files.overall, ...files.results];
  const bad = results.find((result) => !GOOD_RESULTS.includes(result));
  const last = LAST_LINE.exec(log.slice(-5000));
  const output = log.slice(0, log.length - (last?.[0].length ?? 0));
  const tap = last ? undefined : tapIn(log, basename(stem));
  const test = testFor(stem, last?.[1] ?? tap?.name, placing);
  const message = `automake's result for it is ${bad}${tap?.error ? `: ${tap.error}` : ''}`;
  const verdict: Ending['verdict'] =
    bad === 'XPASS' || (results.includes('XPASS') && !tap?.error) ? XPASS : { kind: 'exit', message };
  const ending: Ending = { ...exitOf(Number(last?.[2] ?? tap?.status ?? 0)), durationMs: 0, ...(bad && { verdict }) };
  const streamOf = (stream: 'stdout' | 'stderr'): Replayable =>
    linesAsOutput(() => unmerge(tap?.lines ?? output.split('\n'), stream));
  const isTap = tap !== undefined || (bad === 'FAIL' && explainsFailure(summaryOf(output)));
  if (isTap) return { test, stdout: streamOf('stdout'), stderr: streamOf('stderr'), ending };

  const isExpected = !bad && results.includes('XFAIL');
  const isSkipped = results.every((result) => result === 'SKIP');
  const point = {
    ok: !bad && !isExpected,
    name: basename(test.name),
    ...(isSkipped && { directive: 'SKIP' as const }),
    ...(isExpected && { directive: 'TODO' as const, reason: 'expected to fail' }),
  };
  const printed = (bad === 'XPASS' ? `${XPASS.message}\n` : '') + output;
  return { test, stdout: singleTest(point, printed), ending, ignoreExit: !bad };
}

interface DriverLog {
  name: string;
  lines: string[];
  status?: string | undefined;
  error?: string | undefined;
}

/** A log without the driver's lines, if it is the TAP driver's. */
function tapIn(log: string, stem: string): DriverLog | undefined {
  const lines: string[] = [];
  let found: Omit<DriverLog, 'lines'> | undefined;
  for (const line of log.split('\n')) {
    const [, result, name = '', rest = ''] = DRIVER_LINE.exec(line) ?? [];
    if (!result || !basename(name).startsWith(stem)) {
      lines.push(line);
      continue;
    }
    found ??= { name };
    found.status ??= EXIT.exec(rest)?.[1];
    if (result === 'ERROR') found.error ??= rest.replace(/^- /, '');
    // XFAIL_TESTS excuses a whole file, which its TAP knows nothing of.
    const point = result === 'XFAIL' ? lines.findLastIndex((each) => POINT.test(each)) : -1;
    if (point >= 0 && !/#\s*TODO\b/i.test(lines[point] ?? '')) lines[point] += ' # TODO expected to fail';
  }
  const hasTap = lines.some((line) => POINT.test(line) || /^1\.\.\d/.test(line));
  return found && (hasTap || found.error === 'missing test plan') ? { ...found, lines } : undefined;
}

/** The shell adds 128 to a signal's number. */
function exitOf(status: number): Ending {
  return status > 128 && status < 160 ? endingOfWait(status - 128) : { exitCode: status, signal: null };
}

/** @param name the test as `TESTS` has it, but for `$(EXEEXT)` */
function testFor(stem: string, name: string | undefined, { root, cwd }: Placing): Test {
  if (name === undefined) return { name: stem, description: basename(stem), folder: dirname(stem) };
  const depth = dirname(name) === '.' ? 0 : dirname(name).split('/').length;
  const folder = resolve(dirname(stem), '../'.repeat(depth));
  const rerun = (): string =>
    joinWords(['make', '-C', pathFrom(root, folder), 'check', `TESTS=${name}`, 'SUBDIRS=', 'VERBOSE=1']);
  const source = resolve(folder, sourceFolderOf(folder), name);
  const found = isFile(source) ? source : resolve(folder, name);
  const [, release, subfolder = ''] = DISTCHECK.exec(folder) ?? [];
  if (release === undefined) return { name: found, description: name, folder, rerun };
  const home = [dirname(release), cwd, root].find((top) => isFile(join(top, 'configure.ac'))) ?? cwd;
  return { name: join(home, subfolder, name), description: name, folder: join(home, subfolder) };
}

function sourceFolderOf(folder: string): string {
  const makefile = join(folder, 'Makefile');
  return (isFile(makefile) && /^srcdir = (.+)/m.exec(readFileSync(makefile, 'utf8'))?.[1]) || '.';
}
