import { readGlibAssertion } from '../conventions/glib.js';
import { readMentions } from '../conventions/mention.js';
import { readStack } from '../conventions/stack.js';
import type { Trace } from '../conventions/trace.js';
import { withoutEcho } from '../conventions/v8.js';
import type { Evidence } from '../evidence/gather.js';
import { diagnosticsAfter, diagnosticsBefore, textOf, withoutTotals } from '../evidence/lines-of-point.js';
import { isRoutine, type PrintingHabits } from '../evidence/printing-habits.js';
import { isBlank, isComment } from '../lines.js';
import type { Scope } from '../scope.js';
import { type Explanation, uncertainText, withValues } from './explanation.js';
import type { WholeOutput } from './whole-output.js';

const ONLY_VERDICT = /^\W*(?:FAIL(?:ED|URE)?|ERROR|error: Failure)\W*$/;

/** Reads the comments and plain lines around a point, and those on standard error that name it. */
export function explainText(evidence: Evidence, whole: WholeOutput): Explanation {
  const { name } = evidence;
  const { scope } = whole;
  const habits = whole.habits();
  const { own, uncertain } = divideLines(evidence, habits);
  const text = textOf(own);
  const stack = readStack(text, scope);
  // A plain line is more likely the program's own output than a comment is.
  const trace = stack ?? readPlace(text, scope, habits.logsPlaces || !own.some(isComment));

  const named = trace.frames.length > 0 ? [] : whole.stderr().linesAbout(name);
  const said = new Set(text.map((line) => line.trim()));
  const news = textOf(named).filter((line) => isBlank(line) || !said.has(line.trim()));
  const inStderr = readStack(news, scope) ?? readPlace(news, scope, true);
  // Other places there are as likely those of the input that the test gave to a program.
  const isPlaced = inStderr.frames.some(({ file }) => scope.isTestCode(file));
  const remarks = [...trace.remarks, ...(isPlaced ? inStderr.remarks : news)];
  return withValues({
    ...(isPlaced ? inStderr : trace),
    remarks: remarks.filter((line) => !ONLY_VERDICT.test(line.replace(name, ''))),
    printed: [...own, ...named],
    namesPlace: stack !== undefined,
    uncertain,
  });
}

function readPlace(text: readonly string[], scope: Scope, isStrict: boolean): Trace {
  const trace = readGlibAssertion(text, scope) ?? readMentions(text, scope, isStrict);
  return trace ?? { frames: [], remarks: withoutEcho(text) };
}

/** Which of the lines around a point are its own, and which only may be. */
function divideLines(evidence: Evidence, habits: PrintingHabits): { own: readonly string[]; uncertain: string[] } {
  const { followsFailure, precedesFailure, isLast } = evidence;
  const { side, hasHeadings, leaves } = habits;
  const isNews = (line: string): boolean => !isRoutine(line, habits) && !(hasHeadings && isComment(line));
  const following = isLast ? withoutTotals(evidence.after, leaves) : evidence.after;
  const after = diagnosticsAfter(following.slice(0, following.findLastIndex(isNews) + 1));
  const before = evidence.before.filter(isNews);

  if (side === 'before') {
    const own = diagnosticsBefore(before);
    return { own: own.length > 0 || precedesFailure ? own : after, uncertain: [] };
  }
  if (side === undefined && precedesFailure && after.some(isComment)) {
    return { own: [], uncertain: uncertainText('between it and the next failure', textOf(after)) };
  }
  const isTaken = followsFailure && (side === 'after' || !before.some(isComment));
  return {
    own: after,
    uncertain: isTaken ? [] : uncertainText('before it failed', textOf(diagnosticsBefore(before, true))),
  };
}
