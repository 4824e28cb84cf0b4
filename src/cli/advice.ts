import type { CommandContext } from '../compat/command/context.js';
import { explainBadFlags } from '../compat/command/freeze.js';
import type { SuiteRun } from '../execute/events.js';
import type { FileRun } from '../execute/file-run.js';
import { cureForNoTap, printedNoTap } from '../report/assemble/advice.js';
import { isTerminal } from '../reporters/terminal/output.js';
import type { Selection } from '../run/select-tests.js';
import { SPELLINGS } from '../spec/flags/parse-flags.js';
import type { FixedSettings } from '../spec/run-spec.js';
/** A command line that has run, as far as it is known. */
export interface Aftermath {
  argv: readonly string[];
  settings: FixedSettings;
  context: CommandContext;
  suite: SuiteRun | undefined;
  search: Pick<Selection, 'fruitless' | 'suiteSize'> | undefined;
}

/** The mistakes that kept tests from running, each with its cure. */
export async function adviceOn(aftermath: Aftermath): Promise<string[]> {
  const { argv, settings, context, suite } = aftermath;
  const halt = suite?.halt;
  const isMissing = halt?.kind === 'missing-file' && !settings.badFlags.has(halt.description);
  return [
    ...(await explainBadFlags(settings, context.cwd, argv)),
    ...(isMissing
      ? [`No file or folder matches ${halt.description} in ${context.cwd}, so the run stopped there.`]
      : []),
    ...firstBadStart(aftermath),
    ...foldersWithoutTests(aftermath),
    ...longFlagsWithOneDash(aftermath),
  ];
}

/** The first will do, as a missing interpreter fails every test alike. */
function firstBadStart({ suite, context }: Aftermath): string[] {
  const files = suite?.files ?? [];
  const ranNone = files.every(({ standing }) => standing.points.size === 0);
  for (const file of files.filter(({ standing }) => standing.hasFailed)) {
    const mistake = file.standing.ending.failure ?? (ranNone && lackOfTap(file, context));
    if (mistake) return [`${file.test.description}: ${mistake}.`];
  }
  return [];
}

/** Of a file, this is said only to a person: in a pipe, prove's standard error would be empty. */
function lackOfTap({ test, standing }: FileRun, { stderr, env }: CommandContext): string | undefined {
  const hasReader = test.isCommand || isTerminal(stderr, env);
  const endedWell = standing.problems.every(({ kind }) => kind === 'plan');
  if (!hasReader || !endedWell || !printedNoTap(standing)) return undefined;
  return `printed no TAP. ${cureForNoTap(test.isCommand ? test.name : undefined)}`;
}

/** Likewise, as prove passes a folder without tests in silence. */
function foldersWithoutTests({ settings, context, search }: Aftermath): string[] {
  if (search?.suiteSize !== 0 || !isTerminal(context.stderr, context.env)) return [];
  const endings = settings.extensions.join(' or ') || '.t';
  const cure = `Choose other files with --ext${settings.recurse ? '' : ', or search subfolders with -r'}.`;
  return search.fruitless.map((folder) => `${folder} has no ${endings} files. ${cure}`);
}

/** `-verbose` is a sound bundle, `-v -e rbose`, but hardly what was meant. */
function longFlagsWithOneDash({ argv, settings: { exec = [] } }: Aftermath): string[] {
  const [program] = exec;
  return argv
    .filter((word) => program && word.endsWith(`e${program}`) && SPELLINGS.has(`-${word}`))
    .map((word) => `${word} was read as single letters, the last being -e ${program}. Did you mean -${word}?`);
}
