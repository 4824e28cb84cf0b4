import { badValue } from '../base/quantities.js';
import { splitWords } from '../base/words.js';

/** How a shell is told what to run. A `template` is a whole command, with `{0}` for the script's file. */
export type ShellKind = 'sh' | 'cmd' | 'powershell' | 'template';

/** The kind of a shell that is given by its name or its path. Throws if it is none that we know. */
export function shellKindOf(setting: string, shell: string): ShellKind {
  if (shell.includes('{0}') && canBeSplit(shell)) return 'template';
  const name = shell.replace(/^.*[\\/]|\.exe$/gi, '').toLowerCase();
  if (name === 'cmd') return 'cmd';
  if (name === 'pwsh' || name === 'powershell') return 'powershell';
  if (/^(?:a|ba|da|m?k|z)?sh$/.test(name)) return 'sh';
  throw badValue(
    setting,
    shell,
    'bash, sh, cmd, pwsh or powershell, or a command with {0} for the script, as in a workflow',
  );
}

/** A shell as it is given, once it is known to be one. */
export function parseShell(setting: string, shell: string): string {
  shellKindOf(setting, shell);
  return shell;
}

function canBeSplit(text: string): boolean {
  try {
    return splitWords(text).length > 1;
  } catch {
    return false;
  }
}
