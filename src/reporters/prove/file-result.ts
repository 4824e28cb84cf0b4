import type { Times } from '../../base/clock.js';
import { timesBetween } from '../../base/clock.js';
import { plural } from '../../base/text.js';
import type { Attempt } from '../../execute/attempt/attempt.js';
import { statusesOf } from '../../execute/attempt/attempt.js';
import type { Problem } from '../../execute/attempt/problems.js';
import { crashOf } from '../../execute/process/windows/crashes.js';
import type { Palette } from '../terminal/palette.js';

const CUT_SHORT: readonly Problem['kind'][] = ['timeout', 'spawn', 'cancelled'];

/** Why a test did not start or was stopped, as a sentence. prove knows none of these. */
export function interruptionOf(attempt: Attempt): string | undefined {
  const message = attempt.problems.find(({ kind }) => CUT_SHORT.includes(kind))?.message;
  return message && message.charAt(0).toUpperCase() + message.slice(1);
}

/** The line that announces a bail-out. */
export function bailOutLine(reason: string): string {
  return `Bailout called.  Further testing stopped:  ${reason}\n`;
}

/** Whether a test is shown by its reason for skipping alone. */
export function isShownAsSkipped(attempt: Attempt): boolean {
  return attempt.skipReason !== undefined && interruptionOf(attempt) === undefined;
}

/** How a result is written. */
export interface ResultStyle {
  palette: Palette;
  timer: boolean;
}

/** What follows a test's name when it has ended: `ok`, `skipped: …`, or how it failed. */
export function fileResultOf(attempt: Attempt, { palette, timer }: ResultStyle, willRetry = false): string {
  const next = willRetry ? '\t(trying again)\n' : '';
  if (isShownAsSkipped(attempt)) return `skipped: ${attempt.skipReason || '(no reason given)'}\n${next}`;
  if (!attempt.hasFailed) return `ok${timer ? timesOf(attempt) : ''}\n`;
  const interruption = interruptionOf(attempt);
  return (interruption ? palette.failure(`${interruption}\n`) : failureOf(attempt, palette)) + next;
}

function failureOf(attempt: Attempt, { failure }: Palette): string {
  const { exit, wait } = statusesOf(attempt.ending);
  const testsRun = attempt.points.size;
  const total = attempt.planned ?? testsRun;
  const failed = attempt.points.count('failed') + total - testsRun;
  const skipped = attempt.points.count('skipped');
  const todoPassed = attempt.points.count('todoPassed');
  let text = exit ? failure(`Dubious, test returned ${exit} (wstat ${wait}, 0x${wait.toString(16)})\n`) : '';
  const crash = crashOf(exit);
  if (crash) text += failure(`Crashed (${crash})\n`);
  if (failed === 0) text += failure(total ? `All ${total} subtests passed ` : 'No subtests run ');
  else text += failure(`Failed ${failed}/${total} subtests `);
  if (skipped)
    text += `\n\t(less ${plural(skipped, 'skipped subtest')}: ${attempt.points.count('passed') - skipped} okay)`;
  if (todoPassed) text += `\n\t(${plural(todoPassed, 'TODO test')} unexpectedly succeeded)`;
  return `${text}\n`;
}

function timesOf({ started, ended }: Attempt): string {
  const times = timesBetween(started, ended);
  return ` ${String(Math.floor(times.wall * 1000)).padStart(8)} ms ${describeProcessorTimes(times)}`;
}

/** A run's times as prove's summary has them. */
export function describeTimes(times: Times): string {
  return `${String(Math.round(times.wall)).padStart(2)} wallclock secs ${describeProcessorTimes(times)}`;
}

function describeProcessorTimes({ user, system, childUser, childSystem }: Times): string {
  const pad = (seconds: number): string => seconds.toFixed(2).padStart(5);
  const all = pad(user + system + childUser + childSystem);
  return `(${pad(user)} usr ${pad(system)} sys + ${pad(childUser)} cusr ${pad(childSystem)} csys = ${all} CPU)`;
}

/** The time of day, as `--timer` shows it. */
export function clockStamp(): string {
  return `[${new Date().toTimeString().slice(0, 'hh:mm:ss'.length)}]`;
}
