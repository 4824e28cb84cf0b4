import { linesOf, type Replayable } from '../tap/lines.js';
import { isWarning, readCrash } from './crash.js';
import { isStructure } from './evidence.js';
import { walkGaps } from './gaps.js';
import { endsAsPerl, readPerlDeath } from './perl-death.js';
import { readGlibAssertion } from './readers/glib.js';
import { mentionIn } from './readers/mention.js';
import type { Trace } from './readers/trace.js';
import type { Scope, TestOutput } from './scope.js';
import { isBlank, isComment, Transcript, uncomment } from './transcript.js';

const BAIL_OUT = /^\s*Bail out!/;
const LAST_LINES = 300;
const LAST_WORDS = 10;

/** The error that ended a file. Its first frame is the place that its message names. */
export function findDeath(output: TestOutput, scope: Scope): Trace | undefined {
  const { bailOut, lastLines, hasPoints } = endOfStdout(output.stdout);
  if (bailOut !== undefined) return readBailOut(bailOut, scope);
  const stderr = endOfStderr(output.stderr);
  const hasFailingExit = output.exitCode !== 0 && output.exitCode !== null;
  const read = (lines: readonly string[]): Trace | undefined => {
    if (endsAsPerl(lines) || lines.some((line) => /^\s*# Looks like you/.test(line))) {
      return readPerlDeath(lines, scope, hasFailingExit);
    }
    const plain = lines.filter((line) => !isComment(line));
    return readCrash(plain, scope);
  };
  const lastWords = stderr.filter((line) => !isBlank(line) && !isWarning(line)).slice(-LAST_WORDS);
  const diedAtOnce = !hasPoints && Boolean(output.exitCode) && lastWords.length > 0;
  return read(stderr) ?? read(lastLines) ?? (diedAtOnce ? { frames: [], remarks: lastWords } : undefined);
}

/** A reason without a place adds nothing to the bail-out itself. */
function readBailOut(reason: string, scope: Scope): Trace | undefined {
  const assertion = readGlibAssertion([reason], scope);
  if (assertion) return assertion;
  const mention = mentionIn(reason, scope);
  return mention?.isFailure || mention?.isProminent ? { frames: [mention.frame], remarks: [reason] } : undefined;
}

function endOfStdout(stdout: Replayable): { bailOut?: string; lastLines: readonly string[]; hasPoints: boolean } {
  let bailOut: string | undefined;
  let lastLines: readonly string[] = [];
  let hasPoints = false;
  walkGaps(stdout, ({ previous, lines, next }) => {
    bailOut ??= lines
      .find((line) => BAIL_OUT.test(line))
      ?.replace(BAIL_OUT, '')
      .trim();
    if (next) return;
    hasPoints = previous !== undefined;
    lastLines = (previous?.result.ok === false ? withoutDiagnostics(lines) : lines).filter(
      (line) => !isStructure(line),
    );
  });
  return { bailOut, lastLines: lastLines.slice(-LAST_LINES), hasPoints };
}

/** Drops the indented text or the YAML that explains the last point. */
function withoutDiagnostics(lines: readonly string[]): readonly string[] {
  const rest = lines.slice(lines.findLastIndex((line) => /^ +\.\.\.$/.test(line)) + 1);
  const start = rest.findIndex((line) => /^\S/.test(line));
  return start < 0 ? [] : rest.slice(start);
}

function endOfStderr(stderr: Replayable): readonly string[] {
  const transcript = new Transcript();
  for (const line of linesOf(stderr())) transcript.add(line);
  const lines = transcript.lines.slice(-LAST_LINES);
  // bats reports a file that it cannot load as TAP, but on standard error.
  const point = lines.findIndex((line) => line.startsWith('not ok 1 '));
  return point < 0 ? lines : lines.slice(point + 1).map(uncomment);
}
