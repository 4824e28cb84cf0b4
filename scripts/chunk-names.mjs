// ncc numbers its lazy chunks, and has no option to name them. This names each after the module that it is loaded for.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';

const NUMBERED_CHUNK = /^(\d+)\.index\.js$/;
const CHUNK_LOOK_UP = 'return "" + chunkId + ".index.js";';

/** Starts each compiled module with a comment that names its source. Gives the sources that are loaded on demand. */
export function markModules(folder) {
  const lazy = new Set();
  for (const file of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.js'))) {
    const sourceOf = (path) => posix.join('src', path.replace(/\.js$/, '.ts'));
    const name = file.split(sep).join('/');
    const code = readFileSync(join(folder, file), 'utf8');
    for (const [, path] of code.matchAll(/\bimport\('(\.[^']+)'\)/g)) lazy.add(sourceOf(posix.join(name, '..', path)));
    writeFileSync(join(folder, file), code.replace(/^(?:#!.*\n)?/, `$&//! ${sourceOf(name)}\n`));
  }
  return lazy;
}

/** Gives the entry's code, told the new names, and its files. `isOwn` is `undefined` for those that are no chunks. */
export function nameChunks(code, assets, lazy) {
  const names = {};
  const files = Object.keys(assets)
    .sort()
    .map((name) => {
      const [, id] = NUMBERED_CHUNK.exec(name) ?? [];
      if (!id) return { name, source: assets[name].source };
      const source = assets[name].source.toString();
      const own = Array.from(source.matchAll(/^\/\/! (src\/.*)/gm), ([, path]) => path);
      const module = own.findLast((path) => lazy.has(path)) ?? own.at(-1);
      const stem = module?.slice('src/'.length, -'.ts'.length) ?? `vendor/${mainPackageOf(source)}`;
      const wanted = stem.replaceAll('/', '.');
      names[id] = `${wanted}.js`;
      for (let repeat = 2; Object.values(names).filter((each) => each === names[id]).length > 1; repeat++) {
        names[id] = `${wanted}.${repeat}.js`;
      }
      return { name: names[id], source, isOwn: own.length > 0 };
    });
  if (Object.keys(names).length > 0 && !code.includes(CHUNK_LOOK_UP))
    throw new Error('ncc finds its chunks in a new way.');
  return { main: code.replace(CHUNK_LOOK_UP, `return ${JSON.stringify(names)}[chunkId];`), files };
}

/** The package that most of a chunk's modules come from. */
function mainPackageOf(source) {
  const counts = new Map();
  for (const [, name] of source.matchAll(/MODULE: .*node_modules\/@?((?:(?<=@)[^/]+\/)?[^/]+)/g)) {
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return [...counts].sort((one, other) => other[1] - one[1])[0]?.[0] ?? 'packages';
}
