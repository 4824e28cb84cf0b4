import { timesBetween } from '../../base/clock.js';
import type { Parser } from '../../compat/parser/parser.js';
import type { Problem } from '../../execute/attempt/problems.js';
import { plural } from '../../tap/text.js';
import type { Palette } from '../terminal/palette.js';

const CUT_SHORT: readonly Problem['kind'][] = ['timeout', 'spawn', 'cancelled'];

/** Why a test did not start or was stopped, as a sentence. prove knows none of these. */
export function interruptionOf(parser: Parser): string | undefined {
  const message = parser.problems.find(({ kind }) => CUT_SHORT.includes(kind))?.message;
  return message && message.charAt(0).toUpperCase() + message.slice(1);
}

/** The line that announces a bail-out. */
export function bailOutLine(reason: string): string {
  return `Bailout called.  Further testing stopped:  ${reason}\n`;
}

/** Whether a test is shown by its reason for skipping alone. */
export function isShownAsSkipped(parser: Parser): boolean {
  return parser.skipAll !== undefined && interruptionOf(parser) === undefined;
}

/** How a verdict is written. */
export interface VerdictStyle {
  palette: Palette;
  timer: boolean;
}

/** What follows a test's name when it has ended: `ok`, `skipped: …`, or how it failed. */
export function verdictOf(parser: Parser, { palette, timer }: VerdictStyle, willRetry = false): string {
  const next = willRetry ? '\t(trying again)\n' : '';
  if (isShownAsSkipped(parser)) return `skipped: ${parser.skipAll}\n${next}`;
  if (!parser.hasProblems) return `ok${timer ? timesOf(parser) : ''}\n`;
  const interruption = interruptionOf(parser);
  return (interruption ? palette.failure(`${interruption}\n`) : failureOf(parser, palette)) + next;
}

function failureOf(parser: Parser, { failure }: Palette): string {
  const { exit, wait, testsRun, testsPlanned: total = testsRun } = parser;
  const failed = parser.count('failed') + total - testsRun;
  const skipped = parser.count('skipped');
  const todoPassed = parser.count('todoPassed');
  let text = exit ? failure(`Dubious, test returned ${exit} (wstat ${wait}, 0x${wait.toString(16)})\n`) : '';
  if (failed === 0) text += failure(total ? `All ${total} subtests passed ` : 'No subtests run ');
  else text += failure(`Failed ${failed}/${total} subtests `);
  if (skipped) text += `\n\t(less ${plural(skipped, 'skipped subtest')}: ${parser.count('passed') - skipped} okay)`;
  if (todoPassed) text += `\n\t(${plural(todoPassed, 'TODO test')} unexpectedly succeeded)`;
  return `${text}\n`;
}

function timesOf({ startTimes, endTimes = startTimes }: Parser): string {
  const { wall, user, system, childUser, childSystem } = timesBetween(startTimes, endTimes);
  const [usr, sys, cusr, csys, all] = [
    user,
    system,
    childUser,
    childSystem,
    user + system + childUser + childSystem,
  ].map((seconds) => seconds.toFixed(2).padStart(5));
  const milliseconds = String(Math.floor(wall * 1000)).padStart(8);
  return ` ${milliseconds} ms (${usr} usr ${sys} sys + ${cusr} cusr ${csys} csys = ${all} CPU)`;
}

/** The time of day, as `--timer` shows it. */
export function clockStamp(): string {
  return `[${new Date().toTimeString().slice(0, 'hh:mm:ss'.length)}]`;
}
