import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT, run } from '../support/processes.js';
import { project, writeFiles } from '../support/project.js';

/** The bundled library. */
export const library: typeof import('../../src/index.js') = await import(
  pathToFileURL(join(ROOT, 'dist/library/index.js')).href
);

/** A stream that keeps what it is given. */
export function sink() {
  const out = {
    text: '',
    write(text) {
      out.text += text;
    },
  };
  return out;
}

/** A project that has this package installed, as a link. */
export function projectWithLibrary(files) {
  const folder = project(files);
  writeFiles(folder, { 'node_modules/.keep': '' });
  symlinkSync(ROOT, join(folder, 'node_modules/tap-harness-action'), 'junction');
  return folder;
}

/** Runs an ES module in such a project. */
export function runProgram(source, files = {}, options = {}) {
  const cwd = projectWithLibrary({ ...files, 'program.mjs': source });
  return run(process.execPath, ['program.mjs'], { cwd, ...options }).then((result) => ({ ...result, cwd }));
}

/** Everything that an async iterable gives. */
export async function all(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}
