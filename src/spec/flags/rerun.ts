import { relative, sep } from 'node:path';
import { join as joinWords, quote } from 'shlex';
import { asArgument } from '../../base/paths.js';
import { optionFlagOf } from '../read-settings.js';
import type { RunSpec } from '../run-spec.js';
import type { Test } from '../test.js';

/** A shell command that runs one test again from the root, as it ran this time but showing more of it. */
export function rerunCommand(test: Test, spec: RunSpec): string {
  const { root, cwd } = spec;
  const folder = relative(root, cwd).split(sep).join('/');
  const start = folder === '' ? '' : `cd ${quote(asArgument(folder))} && `;
  const { shell } = spec;
  if (test.isCommand)
    return start + (shell ? joinWords(['tap-harness', '--shell', shell, '-v', '--run', test.name]) : test.name);
  const { exec = [], testArgs } = spec;
  const file = asArgument(test.name);
  // --exec cannot hold a word with a space in it.
  if (exec.some((word) => /\s|^$/.test(word))) return start + joinWords([...exec, file, ...testArgs]);
  const tail = testArgs.length > 0 ? ['::', ...testArgs] : [];
  return (
    start +
    joinWords([
      'tap-harness',
      ...flagsOf(spec),
      ...(spec.formatter === 'pretty' ? ['--formatter', 'pretty'] : ['-v']),
      file,
      ...tail,
    ])
  );
}

/** The flags that change how a single file runs. */
function flagsOf(spec: RunSpec): string[] {
  const when = (condition: boolean, flag: string): string[] => (condition ? [flag] : []);
  const each = (flag: string, values: readonly (string | undefined)[]): string[] =>
    values.flatMap((value) => (value === undefined ? [] : [flag, value]));
  return [
    // What the rc files say is spelled out here, and their -q or their files would get in the way.
    ...when(spec.hasProverc, '--norc'),
    ...when(spec.usesLib, '-l'),
    ...when(spec.usesBlib, '-b'),
    ...each('-I', spec.includes),
    ...[spec.taint, spec.warnings].filter((flag) => flag !== undefined),
    ...when(spec.merge, '-m'),
    ...when(spec.ignoreExit, '--ignore-exit'),
    ...each('-e', [spec.exec?.join(' ')]),
    ...spec.sources.flatMap((source) => ['--source', source.name, ...each(optionFlagOf(source), source.options)]),
    ...each('--harness', [spec.harness]),
    ...each('-M', spec.modules),
    ...each('-P', spec.plugins),
    ...each('--preload', spec.preload),
    ...each('--tapversion', [spec.version?.toString()]),
    ...each('--timeout', [spec.timeoutMs === undefined ? undefined : `${spec.timeoutMs / 1000}s`]),
  ];
}
