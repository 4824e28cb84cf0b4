import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { cutText, stripColour } from '../../base/text.js';
import type { Attempt } from '../../execute/attempt/attempt.js';
import { statusesOf } from '../../execute/attempt/attempt.js';
import type { Problem } from '../../execute/attempt/problems.js';
import { suspicionOfPreloading } from '../../execute/preload/failed-forks.js';
import { LIMITS } from '../../tap/limits.js';
import { linesOf } from '../../tap/lines.js';
import type { Cause } from '../report.js';

const PRINT_TAP = 'Have the test runner print TAP, with a flag such as --tap, --reporter=tap or --test-reporter=tap';
const NOT_A_SCRIPT = 'Each command runs in a shell of its own and must print TAP, so join any set-up to it with &&';
const WRAP_IT = 'Move the command to the input wrap (or the flag --wrap), which reports each test that it runs';
const NOT_PROVE = `prove prints a summary, not TAP. ${WRAP_IT}`;
const BUILD_TOOL = /(?:^|[\s;&(/])(?:[gnd]?make|Build|dzil|minil|cpanm|cover|meson|ninja|docker|podman)(?:\s|$)/;
const NOT_UTF_8 = 'If it is UTF-16, save it with a byte order mark, or as UTF-8';
/** TAP after blanks, or after a time or a label such as `[12:00:01] ` and `web-1  | `. */
const MISPLACED =
  /^(\s+|(?:\[[^\]]*\] *)+ |\d[\d:.TZ+-]{7,} +|[\w.-]+ +\| +)(?:K?TAP version \d|1\.\.\d+$|(?:not )?ok \d)/;
const MOST_LINES_SEARCHED = 1000;
const MISSING_MODULE = /^Can't locate ([\w/]{1,200}\.pm) in @INC/m;
const MODULE_FOLDERS = {
  lib: '-l',
  'blib/lib': '-b',
  't/lib': '-It/lib',
  'local/lib/perl5': '-Ilocal/lib/perl5',
  '.': '-I.',
};

/** Whether a test printed no version line, plan, point or bail-out, which is the commonest first mistake. */
export function printedNoTap(attempt: Attempt): boolean {
  const bailedOut = attempt.problems.some(({ kind }) => kind === 'bail-out');
  return attempt.planned === undefined && attempt.points.size === 0 && attempt.version <= 12 && !bailedOut;
}

/** The cure for a file, or else for this shell command, that prints no TAP. */
export function cureForNoTap(command: string | undefined, isSilent = false): string {
  if (command === undefined) return PRINT_TAP;
  if (/(?:^|[\s;&])prove(?:\s|$)/.test(command)) return NOT_PROVE;
  if (BUILD_TOOL.test(command)) return WRAP_IT;
  return isSilent ? NOT_A_SCRIPT : PRINT_TAP;
}

/** An attempt's problems, with the cure where it printed no TAP, or none that counts. */
export function advisedProblems(attempt: Attempt, command: string | undefined): readonly Problem[] {
  const advice = attempt.problems.some(({ kind }) => kind === 'plan') ? adviceOnPlan(attempt, command) : undefined;
  if (!advice) return attempt.problems;
  const last = attempt.problems.findLast(({ kind }) => kind === 'plan');
  return attempt.problems.map((each) => (each === last ? { ...each, message: each.message + advice } : each));
}

function adviceOnPlan(attempt: Attempt, command: string | undefined): string | undefined {
  if (attempt.points.size > 0) return undefined;
  const misplaced = misplacedTapIn(attempt);
  if (misplaced || !printedNoTap(attempt)) return misplaced;
  let first: string | undefined;
  for (const line of linesOf(attempt.recording?.stdout() ?? [])) {
    first = stripColour(line).trim();
    if (first !== '') break;
  }
  if (first?.startsWith('#') || (!first && statusesOf(attempt.ending).wait !== 0)) return undefined;
  const output = first ? `is not TAP: it starts "${cutText(first, LIMITS.briefDiagnosticBytes)}"` : 'is empty';
  return `, which ${output}. ${first?.includes('\0') ? NOT_UTF_8 : cureForNoTap(command, !first)}`;
}

/** The cure for TAP that does not start its lines. A file that died in its first subtest needs none. */
function misplacedTapIn(attempt: Attempt): string | undefined {
  let linesLeft = MOST_LINES_SEARCHED;
  let startsAtMargin = false;
  for (const printed of linesOf(attempt.recording?.stdout() ?? [])) {
    const line = cutText(stripColour(printed), LIMITS.briefDiagnosticBytes);
    if (linesLeft-- === 0 || /^ *# Subtest/.test(line)) break;
    startsAtMargin ||= /^(?:TAP version |1\.\.)\d/.test(line);
    const [, margin] = MISPLACED.exec(line) ?? [];
    if (margin === undefined) continue;
    if (margin.trim()) return `. TAP must start its lines, so remove the prefix from lines such as "${line}"`;
    if (startsAtMargin && /^(?: {4})+$/.test(margin)) break;
    return `. Lines such as "${line}" are indented, and so are no tests of the file itself: remove the indentation`;
  }
  return undefined;
}

/** Perl advises installing a module that it cannot find, even when that is the project's own. */
export function advisedCause(cause: Cause, { cwd, isWrapped }: { cwd: string; isWrapped: boolean }): Cause {
  const module = MISSING_MODULE.exec(cause.message)?.[1];
  const found = module && Object.entries(MODULE_FOLDERS).find(([folder]) => existsSync(join(cwd, folder, module)));
  if (!found) return cause;
  const [folder, flag] = found;
  const cure = isWrapped
    ? `have the wrapped command put ${folder} on Perl's path, as prove ${flag} does`
    : `add the flag ${flag} (in the action, to the input args)`;
  const advice = `The project has ${folder}/${module}: ${cure}.`;
  return { ...cause, message: `${cause.message}\n${advice}` };
}

/** Adds to a message that preloading may be to blame, if it may. */
export function withSuspicion<Told extends { message: string }>(told: Told, attempt: Attempt, joint = '\n'): Told {
  const suspicion = suspicionOfPreloading(attempt);
  return suspicion ? { ...told, message: [told.message, suspicion].filter(Boolean).join(joint) } : told;
}
