import { chmodSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';

const folders = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** A temporary folder with these files, removed after the test file. Those that start with `#!` are executable. */
export function project(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'tap-harness-test-')));
  folders.push(folder);
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    if (typeof content === 'string' && content.startsWith('#!')) chmodSync(path, 0o755);
  }
}

export const readText = (...path) => readFileSync(join(...path), 'utf8');
export const readJson = (...path) => JSON.parse(readText(...path));

/** A shell script with these lines. */
export const sh = (...lines) => `#!/bin/sh\n${lines.join('\n')}\n`;

/** A shell script that prints exactly this. */
export const printing = (text, exitCode = 0) =>
  sh("cat <<'END_OF_TAP'", text.replace(/\n$/, ''), 'END_OF_TAP', `exit ${exitCode}`);

export const PASSING = printing('1..1\nok 1 - works');
export const FAILING = printing('1..1\nnot ok 1 - breaks', 1);
