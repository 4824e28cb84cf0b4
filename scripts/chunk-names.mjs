// ncc numbers its lazy chunks and hashes its assets, with no option to name them. This gives each the name of its source.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, extname, join, sep } from 'node:path';

const NUMBERED_CHUNK = /^(\d+)\.index\.js$/;
const HASHED_ASSET = /^[\da-f]{20}\.\w+$/;
const CHUNK_LOOK_UP = 'return "" + chunkId + ".index.js";';
const MODULE_START = /^\/\*\*\*\/ \d+:$/m;

/** Starts each compiled module with a comment that names its source. */
export function markModules(folder) {
  for (const file of filesIn(folder, '.js')) {
    const source = `src/${file.split(sep).join('/').replace(/\.js$/, '.ts')}`;
    const code = readFileSync(join(folder, file), 'utf8');
    writeFileSync(join(folder, file), code.replace(/^(?:#!.*\n)?/, `$&//! ${source}\n`));
  }
}

/** Gives the entry's code and its files, told the new names. `isOwn` is `undefined` for those that are no chunks. */
export function nameChunks(code, assets, folder) {
  const hashed = Object.keys(assets).filter((name) => HASHED_ASSET.test(name));
  const assetNames = new Map(hashed.map((name) => [name, originalOf(name, assets[name].source, folder)]));
  const told = (text) => [...assetNames].reduce((sum, [from, to]) => sum.replaceAll(from, to), text.toString());
  const chunkNames = {};
  const files = Object.keys(assets)
    .sort()
    .map((name) => {
      const [, id] = NUMBERED_CHUNK.exec(name) ?? [];
      if (!id) return { name: assetNames.get(name) ?? name, source: assets[name].source };
      const source = told(assets[name].source);
      const own = mainModuleOf(source);
      const stem = (own ?? `vendor/${mainPackageOf(source)}`).replaceAll('/', '.');
      let unique = `${stem}.js`;
      for (let repeat = 2; Object.values(chunkNames).includes(unique); repeat++) unique = `${stem}.${repeat}.js`;
      chunkNames[id] = unique;
      return { name: unique, source, isOwn: own !== undefined };
    });
  if (Object.keys(chunkNames).length > 0 && !code.includes(CHUNK_LOOK_UP)) {
    throw new Error('ncc finds its chunks in a new way.');
  }
  return { main: told(code).replace(CHUNK_LOOK_UP, `return ${JSON.stringify(chunkNames)}[chunkId];`), files };
}

function filesIn(folder, extension) {
  return readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(extension));
}

function originalOf(name, content, folder) {
  const original = filesIn(folder, extname(name)).find((file) => readFileSync(join(folder, file)).equals(content));
  return original ? basename(original) : name;
}

function largestFirst(source) {
  return source.split(MODULE_START).sort((one, other) => other.length - one.length);
}

/** Of our modules in a chunk, the largest. One that ncc has joined from several ends in the one that imports the rest. */
function mainModuleOf(source) {
  return largestFirst(source)
    .map((module) => Array.from(module.matchAll(/^\/\/! src\/(.*)\.ts/gm)).at(-1)?.[1])
    .find(Boolean);
}

/** The package of a chunk's largest module. ncc names it only for ES modules. */
function mainPackageOf(source) {
  const joined = largestFirst(source)[0].matchAll(/CONCATENATED MODULE: .*node_modules\/@?((?:(?<=@)[^/]+\/)?[^/]+)/g);
  return Array.from(joined).at(-1)?.[1] ?? 'packages';
}
