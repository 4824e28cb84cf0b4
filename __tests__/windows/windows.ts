import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { CLI, run } from '../support/processes.js';
import { readJson } from '../support/project.js';

/** Windows' node.exe: under Wine, or the one that runs us. */
const NODE = process.env.WINDOWS_NODE ?? process.execPath;
export const IS_WINE = process.platform !== 'win32';

export const node = (cwd, args, env = {}) => run(NODE, args, { cwd, env: { ...(!IS_WINE && process.env), ...env } });

/** Runs the command, and also gives its report. */
export async function tapHarness(cwd, args, env = {}) {
  const result = await node(cwd, [CLI, '--report', 'json=report.json', ...args], env);
  return { ...result, report: existsSync(join(cwd, 'report.json')) ? readJson(cwd, 'report.json') : undefined };
}

/** The names of the tests that these arguments select. */
export const selected = async (cwd, ...args) => (await node(cwd, [CLI, '--dry', ...args])).stdout.match(/.+/g) ?? [];

/** A folder as Windows, and so `github.workspace`, spells it. */
export const spelled = (folder) =>
  IS_WINE ? `D:\\${relative(join(NODE, '../d'), folder).replaceAll('/', '\\')}` : folder;

/** Variables that put a folder first on the PATH. */
export function onPath(folder) {
  const path = spelled(folder);
  return IS_WINE ? { WINDOWS_PATH: path } : { PATH: `${path};${process.env.PATH}` };
}

export const batch = (...lines) => `@echo off\r\n${lines.join('\r\n')}\r\n`;
export const PASSING = 'print "1..1\\nok 1 - works\\n";\n';
export const FAILING = "use Test::More tests => 1;\nis 100, 107, 'adds tax';\n";
export const statuses = ({ files }) => Object.fromEntries(files.map(({ name, status }) => [name, status]));
