import { dirname, join } from 'node:path';
import { isFile } from '../../../base/paths.js';
import { BATCH_FILE, findGitTool, findProgram, type SearchPlace } from '../windows/programs.js';

const QUOTED = /"[^"]*"|'[^']*'/g;
const COMMAND_WORD = /(?<=(?:^|[&|(])\s*)[^\s&|()<>]+/gm;
const CMD_VARIABLE = /%(?:[A-Za-z_]\w+(?::[^%\s]*)?%|~\w*\d)/;
/** Outside quotes: a backslash in a path, an escape, the null device. */
const CMD_SYNTAX = /\\[\w.*]|\^|>\s*nul\b/i;
const CMD_COMMAND =
  /(?:^|[&|(])\s*(?:@|echo[.:]|set\s+(?:\/|"|\w+=)|cd\s+\/d\b|exit\s+\/b\b|for\s+[/%]|if\s+(?:\/i|not|exist|defined|errorlevel)\s|(?:call|copy|del|dir|md|move|rd|rem|ren|setlocal|start|type)(?!\S))/im;
/** Outside double quotes: a pipe, or what means nothing to cmd.exe. */
const SH_SYNTAX = /(?<!\|)\|(?!\|)|[$'`;*]|\/dev\/|(?:^|&)\s*(?:\w+=|\.\.?\/|export\s)/;
const QUOTED_SH_VARIABLE = /(?:^|[\s=])"\$(?:[({]|[A-Z_]+[/"])/;

/** The bash to take where no shell is named, unless the text is written for `cmd.exe`. */
export function defaultBash(text: string, place: SearchPlace): string | undefined {
  const bash = findProgram('bash.exe', place) ?? findGitTool('bash', place);
  if (!bash || isWrittenForCmd(text, (word) => needsCmd(word, place))) return undefined;
  // Git's bin\bash.exe would put Git's own perl before the job's. The bash that it starts leaves the PATH alone.
  return [join(dirname(bash), '..', 'usr', 'bin', 'bash.exe')].find(isFile) ?? bash;
}

/** Whether a script has something that only `cmd.exe` reads as it is meant. */
function isWrittenForCmd(text: string, isBatchProgram: (word: string) => boolean): boolean {
  const code = text.replace(/^\s*#.*/gm, '');
  const bare = code.replace(QUOTED, '""');
  if (CMD_VARIABLE.test(code.replace(QUOTED, (quoted) => (quoted.startsWith('"') ? quoted : '')))) return true;
  return CMD_SYNTAX.test(bare) || CMD_COMMAND.test(bare) || (bare.match(COMMAND_WORD) ?? []).some(isBatchProgram);
}

/** Whether a command has anything to gain from bash. */
export function hasShSyntax(command: string): boolean {
  return SH_SYNTAX.test(command.replace(/"[^"]*"/g, '""')) || QUOTED_SH_VARIABLE.test(command);
}

/** npm and Perl put a script that bash can run beside each of their batch files. */
function needsCmd(word: string, place: SearchPlace): boolean {
  if (BATCH_FILE.test(word)) return true;
  const program = findProgram(word, place) ?? '';
  return BATCH_FILE.test(program) && !isFile(program.replace(BATCH_FILE, ''));
}
