import { delimiter, resolve } from 'node:path';
import { isFile } from '../../../base/paths.js';
import { splitWords } from '../../../base/words.js';
import { shellKindOf } from '../../../spec/shell.js';
import type { CommandLine } from '../control.js';
import type { SearchPlace } from '../windows/programs.js';
import { stoppingAtFailure } from './batch-script.js';
import { scriptFile } from './script-file.js';
import { defaultBash, hasShSyntax } from './windows-default.js';

/** An `sh` that lacks the option ends at the attempt, hence the subshell. */
const TRY_PIPEFAIL = '(set -o pipefail) 2>/dev/null && set -o pipefail; ';

/** A `command` goes on after a part of it has failed. A `script` stops there, as a workflow's `run` step does. */
export type ShellManner = 'command' | 'script';

/** How to have a shell run what the user wrote. Throws a `UsageError` if `shell` is none that we know. */
export function shellCommand(
  text: string,
  manner: ShellManner,
  shell?: string,
  place: SearchPlace = { cwd: process.cwd(), env: process.env },
): CommandLine {
  if (shell === undefined) {
    if (process.platform !== 'win32') return inSh(defaultSh(place), text, manner);
    const bash = manner === 'script' || hasShSyntax(text) ? defaultBash(text, place) : undefined;
    if (bash) return inSh(bash, `PATH=$PATH:/usr/bin; ${text}`, manner);
    return inCmd('cmd', manner === 'script' ? stoppingAtFailure(text) : text, manner);
  }
  switch (shellKindOf('The shell', shell)) {
    case 'sh':
      return inSh(shell, text, manner);
    case 'cmd':
      return inCmd(shell, text, manner);
    case 'powershell':
      return inPowerShell(shell, text, manner);
    case 'template': {
      const file = scriptFile(`${text}\n`, '').replaceAll('\\', '/');
      return { command: splitWords(shell).map((word) => word.replaceAll('{0}', () => file)) };
    }
  }
}

function defaultSh({ cwd, env }: SearchPlace): string {
  const folders = (env.PATH ?? '/usr/bin:/bin').split(delimiter);
  return ['bash', 'sh'].find((name) => folders.some((folder) => isFile(resolve(cwd, folder, name)))) ?? '/bin/sh';
}

/** Without pipefail, `tests | tee log` would hide a crash. */
function inSh(shell: string, text: string, manner: ShellManner): CommandLine {
  const isBash = /bash(?:\.exe)?$/i.test(shell);
  const flags = [...(manner === 'script' ? ['-e'] : []), ...(isBash ? ['-o', 'pipefail'] : [])];
  const script = isBash ? text : TRY_PIPEFAIL + text;
  // The shells for Windows take a command line apart by rules of their own.
  const given = process.platform === 'win32' ? [scriptFile(script, '.sh').replaceAll('\\', '/')] : ['-c', script];
  return { command: [shell, ...flags, ...given] };
}

function inCmd(shell: string, text: string, manner: ShellManner): CommandLine {
  const program = /[\\/]/.test(shell) ? shell : (process.env.ComSpec ?? shell);
  if (manner === 'command') return { command: [program, '/d', '/s', '/c', `"${text}"`], isQuoted: true };
  const file = scriptFile(`@echo off\n${text}\n`.replace(/\r?\n/g, '\r\n'), '.cmd');
  return { command: [program, '/d', '/e:on', '/v:off', '/s', '/c', `"call "${file}""`], isQuoted: true };
}

function inPowerShell(shell: string, text: string, manner: ShellManner): CommandLine {
  const start = manner === 'script' ? "$ErrorActionPreference = 'Stop'; " : '';
  const end = 'if (Test-Path variable:LASTEXITCODE) { exit $LASTEXITCODE }';
  // Windows PowerShell takes a file for UTF-8 only by its byte order mark.
  const file = scriptFile(`\ufeff${start}${text}\n${end}\n`, '.ps1');
  return { command: [shell, '-NoProfile', '-NonInteractive', '-ExecutionPolicy', 'Bypass', '-File', file] };
}
