import { readGlibAssertion } from '../conventions/glib.js';
import { readMentions, speaksOfFailure } from '../conventions/mention.js';
import { readStack } from '../conventions/stack.js';
import type { Trace } from '../conventions/trace.js';
import { withoutEcho } from '../conventions/v8.js';
import type { Evidence } from '../evidence/gather.js';
import { diagnosticsAfter, diagnosticsBefore, textOf, withoutTotals } from '../evidence/lines-of-point.js';
import { isRoutine, type PrintingHabits } from '../evidence/printing-habits.js';
import { isBlank, isComment, uncomment } from '../lines.js';
import type { Scope } from '../scope.js';
import { readNamedDiff } from '../values/diffs.js';
import type { Values } from '../values/values.js';
import { type Explanation, uncertainText, withValues } from './explanation.js';
import type { WholeOutput } from './whole-output.js';

/** What is left of a line that announces a test, once its name is taken out. */
const STARTS_TEST = /^\W*(?:run|running|starting)(?: test)?\W*$/i;
const ONLY_VERDICT = /^\W*(?:FAIL(?:ED|URE)?|ERROR|error: Failure)\W*$/;

/** Reads the comments and plain lines around a point, and those elsewhere that name it. */
export function explainText(evidence: Evidence, whole: WholeOutput): Explanation {
  const { name } = evidence;
  const { scope } = whole;
  const habits = whole.habits();
  const { own, uncertain } = divideLines(evidence, habits, scope);
  const text = textOf(own);
  const stack = readStack(text, scope);
  // A plain line is more likely the program's own output than a comment is.
  const trace = stack ?? readPlace(text, scope, habits.logsPlaces || !own.some(isComment));

  const named = trace.frames.length > 0 ? [] : whole.byTest().linesAbout(evidence);
  const said = new Set(text.map((line) => line.trim()));
  const news = textOf(named)
    .map(uncomment)
    .filter((line) => isBlank(line) || !said.has(line.trim()));
  const inStderr = readStack(news, scope) ?? readPlace(news, scope, true);
  // Other places there are as likely those of the input that the test gave to a program.
  const isPlaced = inStderr.frames.some(({ file }) => scope.isTestCode(file));
  const remarks = [...trace.remarks, ...(isPlaced ? inStderr.remarks : news)];
  const explanation = withValues({
    ...(isPlaced ? inStderr : trace),
    remarks: remarks.filter((line) => !ONLY_VERDICT.test(line.replace(name, ''))),
    printed: [...own, ...named],
    namesPlace: stack !== undefined,
    uncertain,
  });
  // Where diagnostics are comments, a plain diff just above the point is what the test printed as it failed.
  const diff = explanation.values || !own.every(isComment) ? undefined : closingDiffOf(evidence.before);
  return diff && (own.length > 0 || !evidence.followsFailure) ? { ...explanation, values: diff } : explanation;
}

function closingDiffOf(lines: readonly string[]): Values | undefined {
  const start = lines.findLastIndex((line) => line.startsWith('--- '));
  const diff = start < 0 ? undefined : readNamedDiff(lines.slice(start));
  return diff?.remarks.length === 0 ? diff.values : undefined;
}

function readPlace(text: readonly string[], scope: Scope, isStrict: boolean): Trace {
  const trace = readGlibAssertion(text, scope) ?? readMentions(text, scope, isStrict);
  return trace ?? { frames: [], remarks: withoutEcho(text) };
}

/** Which of the lines around a point are its own, and which only may be. */
function divideLines(
  evidence: Evidence,
  habits: PrintingHabits,
  scope: Scope,
): { own: readonly string[]; uncertain: string[] } {
  const { name, followsFailure, precedesFailure, isLast } = evidence;
  const { side, hasHeadings, leaves } = habits;
  const isNews = (line: string): boolean => !isRoutine(line, habits) && !(hasHeadings && isComment(line));
  const following = isLast ? withoutTotals(evidence.after, leaves) : evidence.after;
  const after = diagnosticsAfter(following.slice(0, following.findLastIndex(isNews) + 1));
  const start = evidence.before.findLastIndex(
    (line) => line.includes(name) && STARTS_TEST.test(line.replace(name, '')),
  );
  const before = evidence.before.slice(start + 1).filter(isNews);

  if (side === 'before') {
    const own = diagnosticsBefore(before);
    return { own: own.length > 0 || precedesFailure ? own : after, uncertain: [] };
  }
  if (side === undefined && precedesFailure && after.some(isComment)) {
    return { own: [], uncertain: uncertainText('between it and the next failure', textOf(after)) };
  }
  const isTaken = followsFailure && (side === 'after' || !before.some(isComment));
  const earlier = isTaken ? [] : uncertainText('before it failed', textOf(diagnosticsBefore(before, true)));
  if (isLast || !mayBeOfNextTest(after, scope)) return { own: after, uncertain: earlier };
  return { own: [], uncertain: [...earlier, ...uncertainText('after it failed', after)] };
}

/** Plain lines at the margin, with no sign of a failure in them, are as likely what the next test printed. */
function mayBeOfNextTest(lines: readonly string[], scope: Scope): boolean {
  if (lines.some((line) => isComment(line) || /^\s/.test(line) || speaksOfFailure(line))) return false;
  return !readMentions(lines, scope) && !withValues({ frames: [], remarks: lines, printed: lines }).values;
}
