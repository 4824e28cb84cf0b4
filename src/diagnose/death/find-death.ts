import { CUT_MARK, cutText, stripColour } from '../../base/text.js';
import { linesOf, type Replayable } from '../../tap/lines.js';
import { callIn } from '../conventions/call-lines.js';
import { readGlibAssertion } from '../conventions/glib.js';
import { mentionIn } from '../conventions/mention.js';
import type { Trace } from '../conventions/trace.js';
import { walkGaps } from '../evidence/between-points.js';
import { isStructure } from '../evidence/lines-of-point.js';
import { isBlank, isComment, uncomment } from '../lines.js';
import type { Scope, TestOutput } from '../scope.js';
import { findCompileError } from './compile-error.js';
import { type CrashSigns, isWarning, readCrash, readFatalStack } from './crash.js';
import { endsAsPerl, hasBuilderVerdict, readPerlDeath } from './perl-death.js';

const BAIL_OUT = /^\s*Bail out!/;
const BUILD_STOPPED = /^(?:g?make(?:\[\d+\])?: \*\*\* \[.*\.l?o\]|ninja: build stopped)/;
/** What a build tool adds to the error of a command that it ran. */
const BUILD_REMARK =
  /^(?:g?make(?:\[\d+\])?: (?:\*\*\* (?:\[|Waiting)|(?:Entering|Leaving) directory|Target .* not remade)|ninja: build stopped)/;
const LAST_LINES = 300;
const LAST_BYTES = 256 * 1024;
const LONGEST_END = 4000;
const LAST_WORDS = 10;

/** The error that ended a file. Its first frame is the place that its message names. */
export function findDeath(output: TestOutput, scope: Scope): Trace | undefined {
  const { bailOut, lastLines, hasPoints, ...progress } = endOfStdout(output.stdout);
  const ending = endOfStderr(output.stderr);
  const stderr = ending.filter((line) => !BUILD_REMARK.test(line));
  if (bailOut !== undefined) {
    return readBailOut(bailOut, scope) ?? readCertainError(stderr, scope) ?? readCertainError(lastLines, scope);
  }
  const circumstances = { ...progress, hasFailingExit: output.exitCode !== 0 && output.exitCode !== null };
  // Once tests run, a compiler's error may be one that they provoke.
  const mayBeBuild = !hasPoints || (!progress.hasFailures && ending.some((line) => BUILD_STOPPED.test(line)));
  const lastWords = stderr.filter((line) => !isBlank(line) && !isWarning(line)).slice(-LAST_WORDS);
  const diedAtOnce = !hasPoints && Boolean(output.exitCode) && lastWords.length > 0;
  return (
    (mayBeBuild && circumstances.hasFailingExit ? readBuild(output, scope) : undefined) ??
    readError(stderr, scope, circumstances) ??
    readError(lastLines, scope, circumstances) ??
    (diedAtOnce ? readLastWords(lastWords, scope) : undefined)
  );
}

/** The last error, by its own language's convention. Test::Builder's comments are no sign of Perl: it has ports. */
function readError(lines: readonly string[], scope: Scope, circumstances: CrashSigns): Trace | undefined {
  const { hasFailingExit } = circumstances;
  if (endsAsPerl(lines)) return readPerlDeath(lines, scope, hasFailingExit);
  if (!hasBuilderVerdict(lines)) return readCrash(withoutComments(lines), scope, circumstances);
  const last = lines.slice(lines.findLastIndex((line) => line.includes('Failed test')) + 1);
  return readFatalStack(withoutComments(last), scope, hasFailingExit) ?? readPerlDeath(lines, scope, hasFailingExit);
}

/** After a bail-out the exit status is no sign of a death, so the error itself has to say that it was one. */
function readCertainError(lines: readonly string[], scope: Scope): Trace | undefined {
  return endsAsPerl(lines) ? readPerlDeath(lines, scope, false) : readFatalStack(withoutComments(lines), scope, false);
}

function readLastWords(lines: readonly string[], scope: Scope): Trace {
  const mention = mentionIn(lines.at(-1) ?? '', scope);
  return { frames: mention?.isProminent ? [mention.frame] : [], remarks: lines };
}

/** A debugger's calls start with `#` too. */
function withoutComments(lines: readonly string[]): string[] {
  return lines.filter((line) => !isComment(line) || callIn(line));
}

function readBuild({ stdout, stderr }: TestOutput, scope: Scope): Trace | undefined {
  return findCompileError(linesOf(stderr()), scope) ?? findCompileError(linesOf(stdout()), scope);
}

/** A reason without a place adds nothing to the bail-out itself. */
function readBailOut(reason: string, scope: Scope): Trace | undefined {
  const assertion = readGlibAssertion([reason], scope);
  if (assertion) return assertion;
  const mention = mentionIn(reason, scope);
  return mention?.isFailure || mention?.isProminent ? { frames: [mention.frame], remarks: [reason] } : undefined;
}

interface End {
  bailOut?: string;
  /** What follows the last point. */
  lastLines: readonly string[];
  hasPoints: boolean;
  hasFailures: boolean;
  hasFinished?: boolean;
}

function endOfStdout(stdout: Replayable): End {
  const end: End = { lastLines: [], hasPoints: false, hasFailures: false };
  walkGaps(stdout, ({ previous, lines, next }) => {
    const bailOut = lines.find((line) => BAIL_OUT.test(line));
    end.bailOut ??= bailOut?.replace(BAIL_OUT, '').trim();
    if (next) {
      end.hasPoints = true;
      end.hasFailures ||= !next.result.ok;
      return;
    }
    end.hasFinished = end.hasPoints && lines.some((line) => line.startsWith('1..'));
    const rest = previous?.result.ok === false ? withoutDiagnostics(lines) : lines;
    end.lastLines = rest.filter((line) => !isStructure(line)).slice(-LAST_LINES);
  });
  return end;
}

/** Drops the indented text or the YAML that explains the last point. */
function withoutDiagnostics(lines: readonly string[]): readonly string[] {
  const rest = lines.slice(lines.findLastIndex((line) => /^ +\.\.\.$/.test(line)) + 1);
  const start = rest.findIndex((line) => /^\S/.test(line));
  return start < 0 ? [] : rest.slice(start);
}

function endOfStderr(stderr: Replayable): readonly string[] {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for (const chunk of stderr()) {
    chunks.push(Buffer.from(chunk.subarray(-LAST_BYTES)));
    bytes += Math.min(chunk.length, LAST_BYTES);
    while (bytes - (chunks[0]?.length ?? 0) >= LAST_BYTES) bytes -= chunks.shift()?.length ?? 0;
  }
  const [first = '', ...rest] = linesOf(chunks);
  const whole = bytes < LAST_BYTES ? first : CUT_MARK + fromWholeWord(first);
  const lines = [whole, ...rest].slice(-LAST_LINES).map(stripColour).map(withBothEnds);
  // bats reports a file that it cannot load as TAP, but on standard error.
  const point = lines.findIndex((line) => line.startsWith('not ok 1 '));
  return point < 0 ? lines : lines.slice(point + 1).map(uncomment);
}

/** A long message starts with what went wrong, and ends with where. */
function withBothEnds(line: string): string {
  if (line.length <= 2 * LONGEST_END) return line;
  return cutText(line, LONGEST_END) + fromWholeWord(line.slice(-LONGEST_END));
}

/** The end of a secret would not be recognised as one. */
function fromWholeWord(text: string): string {
  return text.includes(' ') ? text.slice(text.indexOf(' ')) : '';
}
