// Builds dist/ from src/. `node scripts/bundle.mjs library` or `… action` rebuilds one part alone.
//
//   action/   the action
//   core/     the library's code. It is CommonJS, as Node's loader of ES modules would add a fifth to every start
//   library/  the ES module that exports it, and its declarations
//   cli.js    the command, which stands on core/ too, so that it and its plug-ins share the same classes
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import ncc from '@vercel/ncc';
import { minifySync } from 'rolldown/utils';
import { markModules, nameChunks } from './chunk-names.mjs';

const root = join(dirname(fileURLToPath(import.meta.url)), '..');
const dist = join(root, 'dist');
const build = join(root, 'build');
const { resolve } = createRequire(import.meta.url);

function write(path, content) {
  mkdirSync(dirname(join(dist, path)), { recursive: true });
  // With LF alone, as Git would otherwise change what it stores.
  writeFileSync(join(dist, path), content.toString().replaceAll('\r\n', '\n'));
}

function compile() {
  rmSync(build, { recursive: true, force: true });
  execFileSync(process.execPath, [resolve('typescript/bin/tsc'), '--declaration'], { cwd: root, stdio: 'inherit' });
  cpSync(join(root, 'src'), build, { recursive: true, filter: (path) => !/\.c?ts$/.test(path) });
  markModules(build);
}

/**
 * Every run pays for parsing the code, and ncc's own minifier leaves out the lazy chunks. So that a stack trace can be
 * read, functions keep their names, and our own code also its lines and the name of each module.
 */
function shrink(name, code, isOwn) {
  const options = {
    compress: false,
    mangle: { keepNames: true },
    codegen: { asciiOnly: true, removeWhitespace: !isOwn, legalComments: isOwn ? 'inline' : 'none' },
  };
  const { code: shrunk, errors } = minifySync(name, isOwn ? parsedOnce(code) : code, options);
  if (errors.length > 0) throw new Error(`Cannot minify ${name}: ${errors[0].message}`);
  return shrunk;
}

/** V8 compiles a `(function` at once, but skims an arrow function first. ncc wraps modules in those: 13 ms a start. */
function parsedOnce(code) {
  return code.replace(/^((?:\/\*+\/ )?)\(\(([\w, ]*)\) => \{(?=$| \/\/ webpackBootstrap)/gm, '$1(function ($2) {');
}

/** Writes an entry's code to `file`, and its lazy chunks, assets and licences beside that. */
async function bundle(entry, file, options) {
  const { code, assets } = await ncc(entry, { license: 'licenses.txt', cache: false, quiet: true, ...options });
  const { main, files } = nameChunks(code, assets, build);
  write(file, shrink(file, main, entry.startsWith(build)));
  for (const { name, source, isOwn } of files) {
    write(join(dirname(file), name), isOwn === undefined ? source : shrink(name, source, isOwn));
  }
}

/** Copies the declarations that the library's own lead to, and no others. */
function copyDeclarations(module) {
  const target = join('library', `${module}.d.ts`);
  if (existsSync(join(dist, target))) return;
  const text = readFileSync(join(build, `${module}.d.ts`), 'utf8');
  write(target, text);
  for (const [, path] of text.matchAll(/(?:from |import\()['"](\.[^'"]*)\.js['"]/g)) {
    copyDeclarations(join(dirname(module), path));
  }
}

async function bundleLibrary() {
  for (const folder of ['core', 'library']) rmSync(join(dist, folder), { recursive: true, force: true });
  write('package.json', '{ "type": "commonjs" }\n');
  // Every run parses the first chunk, so that does without the YAML library.
  await bundle(join(build, 'index.js'), 'core/index.js', { esm: false, externals: { yaml: './yaml/index.js' } });
  await bundle(resolve('yaml'), 'core/yaml/index.js', { esm: false });

  const names = Object.keys(await import(pathToFileURL(join(build, 'index.js'))));
  write('library/package.json', '{ "type": "module" }\n');
  write(
    'library/index.js',
    `import core from '../core/index.js';\n\nexport const {\n  ${names.join(',\n  ')},\n} = core;\n`,
  );
  copyDeclarations('index');

  await bundle(join(build, 'cli/main.js'), 'cli.js', {
    esm: false,
    license: '',
    externals: { '../index.js': './core/index.js' },
  });
  chmodSync(join(dist, 'cli.js'), 0o755);
}

async function bundleAction() {
  rmSync(join(dist, 'action'), { recursive: true, force: true });
  await bundle(join(build, 'action/main.js'), 'action/index.js');
}

const parts = { library: bundleLibrary, action: bundleAction };
const chosen = process.argv.slice(2);
if (chosen.length === 0) rmSync(dist, { recursive: true, force: true });
compile();
for (const part of chosen.length === 0 ? Object.keys(parts) : chosen) await parts[part]();
