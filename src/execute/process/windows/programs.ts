import { delimiter, dirname, extname, join, resolve } from 'node:path';
import { isFile } from '../../../base/paths.js';
import type { CommandLine } from '../control.js';
import loadCrossSpawn from './cross-spawn.cjs';

/** The endings of what Windows can start. The rest of `PATHEXT` would open whatever application is set for it. */
export const PROGRAM_EXTENSIONS = ['.com', '.exe', '.bat', '.cmd'];
export const BATCH_FILE = /\.(?:bat|cmd)$/i;
/** It is no shell, but the way into a Linux machine. */
const WSL_LAUNCHER = /\\(?:System32|WindowsApps)\\bash\.exe$/i;

/** Where a program is looked for. */
export interface SearchPlace {
  cwd: string;
  env: NodeJS.ProcessEnv;
}

/** The same command in a form that Windows can start. One whose program is missing stays as it is, to fail as such. */
export function startableOnWindows(line: CommandLine, place: SearchPlace): CommandLine {
  const [name = '', ...args] = line.command;
  const program = findProgram(name, place) ?? findGitTool(name, place);
  if (program && !BATCH_FILE.test(program)) return { ...line, command: [program, ...args] };
  // A batch file needs cmd.exe, and any other file the interpreter that its first line names.
  const parsed = loadCrossSpawn()._parse(program ?? name, args, { cwd: place.cwd, env: place.env });
  const isQuoted = parsed.options.windowsVerbatimArguments ?? false;
  const isStartable = parsed.file && (!isQuoted || BATCH_FILE.test(parsed.file));
  return isStartable ? { command: [parsed.command, ...parsed.args], isQuoted } : line;
}

/** Looks as `cmd.exe` does: in the current folder and along the `PATH`, with the endings of `PATHEXT`. */
export function findProgram(name: string, { cwd, env }: SearchPlace): string | undefined {
  const preferred = listIn(env, 'PATHEXT').map((extension) => extension.toLowerCase());
  const extensions = new Set([...preferred.filter((each) => PROGRAM_EXTENSIONS.includes(each)), ...PROGRAM_EXTENSIONS]);
  const names = extensions.has(extname(name).toLowerCase()) ? [name] : [...extensions].map((each) => name + each);
  const folders = /[\\/:]/.test(name) ? ['.'] : ['.', ...listIn(env, 'PATH')];
  return folders
    .flatMap((folder) => names.map((each) => resolve(cwd, folder, each)))
    .find((path) => isFile(path) && (name === path || !WSL_LAUNCHER.test(path)));
}

/** Git for Windows has `bash` and `sh`, but by default puts only its folder `cmd` on the `PATH`. */
export function findGitTool(name: string, place: SearchPlace): string | undefined {
  const git = name === 'bash' || name === 'sh' ? findProgram('git', place) : undefined;
  return git && [join(dirname(git), '..', 'bin', `${name}.exe`)].find(isFile);
}

/** A copy of `process.env` no longer ignores case. Of two spellings, Node passes on the one that sorts first. */
function listIn(env: NodeJS.ProcessEnv, variable: string): string[] {
  const keys = Object.keys(env).filter((key) => key.toUpperCase() === variable);
  const value = env[keys.sort()[0] ?? variable] ?? process.env[variable] ?? '';
  return value.replaceAll('"', '').split(delimiter).filter(Boolean);
}
