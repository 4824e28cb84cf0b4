// Runs inside Wine. Starts node.exe as a Windows runner would: with Windows paths, a variable named Path, and pipes.
const { spawn } = require('node:child_process');
const { existsSync, writeSync } = require('node:fs');
const { dirname, join } = require('node:path');

// Under Wine 8, about one pipe in twenty never reports its end.
const PIPE_GRACE_MS = 1500;
const { WINE_DRIVE_D: driveD, WINDOWS_PATH: extraPath } = process.env;

function toWindows(text) {
  if (!/^\/[^/]+\//.test(text) || !existsSync(`Z:${dirname(text)}`)) return text;
  return (text.startsWith(`${driveD}/`) ? `D:${text.slice(driveD.length)}` : `Z:${text}`).replaceAll('/', '\\');
}

const env = {};
for (const [name, value] of Object.entries(process.env)) {
  if (/^(PATH|HOME|LANG|LC_ALL|PWD|SHELL|TMPDIR)$/i.test(name)) continue;
  env[name] = /^(GITHUB|RUNNER)_/.test(name) ? toWindows(value) : value;
}
if (env.RUNNER_OS) env.RUNNER_OS = 'Windows';
env.Path = [extraPath, dirname(process.execPath), 'C:\\perl', process.env.PATH].filter(Boolean).join(';');

const args = ['--require', join(__dirname, 'no-keep-alive.cjs'), ...process.argv.slice(2).map(toWindows)];
const child = spawn(process.execPath, args, { env });
child.stdin.end();
child.stdout.on('data', (chunk) => writeSync(1, chunk));
child.stderr.on('data', (chunk) => writeSync(2, chunk));
child.on('exit', (status) => setTimeout(() => setImmediate(process.exit, status ?? 1), PIPE_GRACE_MS));
child.on('close', (status) => process.exit(status ?? 1));
