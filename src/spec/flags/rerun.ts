import { relative, sep } from 'node:path';
import { join as joinWords, quote } from 'shlex';
import { asArgument } from '../../execute/source/file-facts.js';
import type { Folders } from '../../select/names.js';
import { optionFlagOf } from '../read-settings.js';
import type { Settings } from '../settings.js';
import type { Test } from '../test.js';

/** A shell command that runs one test again from the root, as it ran this time but showing all its TAP. */
export function rerunCommand(test: Test, settings: Settings, { root, cwd }: Folders): string {
  const folder = relative(root, cwd).split(sep).join('/');
  const start = folder === '' ? '' : `cd ${quote(asArgument(folder))} && `;
  if (test.isCommand) return start + test.name;
  const { exec = [], testArgs } = settings;
  const file = asArgument(test.name);
  // --exec cannot hold a word with a space in it.
  if (exec.some((word) => /\s|^$/.test(word))) return start + joinWords([...exec, file, ...testArgs]);
  const tail = testArgs.length > 0 ? ['::', ...testArgs] : [];
  return start + joinWords(['tap-harness', ...flagsOf(settings), '-v', file, ...tail]);
}

/** The flags that change how a single file runs. */
function flagsOf(settings: Settings): string[] {
  const when = (condition: boolean, flag: string): string[] => (condition ? [flag] : []);
  const each = (flag: string, values: readonly (string | undefined)[]): string[] =>
    values.flatMap((value) => (value === undefined ? [] : [flag, value]));
  return [
    // What the rc files say is spelled out here, and their -q or their files would get in the way.
    ...when(settings.hasProverc, '--norc'),
    ...when(settings.usesLib, '-l'),
    ...when(settings.usesBlib, '-b'),
    ...each('-I', settings.includes),
    ...[settings.taint, settings.warnings].filter((flag) => flag !== undefined),
    ...when(settings.merge, '-m'),
    ...when(settings.ignoreExit, '--ignore-exit'),
    ...each('-e', [settings.exec?.join(' ')]),
    ...settings.sources.flatMap((source) => ['--source', source.name, ...each(optionFlagOf(source), source.options)]),
    ...each('--harness', [settings.harness]),
    ...each('-M', settings.modules),
    ...each('-P', settings.plugins),
    ...each('--preload', settings.preload),
    ...each('--tapversion', [settings.version?.toString()]),
    ...each('--timeout', [settings.timeoutMs === undefined ? undefined : `${settings.timeoutMs / 1000}s`]),
  ];
}
