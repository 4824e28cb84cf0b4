// Builds dist/ from src/. `node scripts/bundle.mjs library` or `… action` rebuilds one part alone.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ncc from '@vercel/ncc';

const root = join(dirname(fileURLToPath(import.meta.url)), '..');
const dist = join(root, 'dist');
const build = join(root, 'build');

function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

function compile() {
  rmSync(build, { recursive: true, force: true });
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--declaration'], { cwd: root, stdio: 'inherit' });
  cpSync(join(root, 'src'), build, { recursive: true, filter: (path) => !/\.c?ts$/.test(path) });
}

async function bundle(entry, folder) {
  rmSync(join(dist, folder), { recursive: true, force: true });
  // This minifies the first chunk, which every run pays for parsing.
  const options = { minify: true, license: 'licenses.txt', cache: false, quiet: true };
  const { code, assets } = await ncc(join(build, entry), options);
  for (const [name, { source }] of Object.entries({ ...assets, 'index.js': { source: code } })) {
    // With LF alone, as Git would otherwise change what it stores.
    write(join(dist, folder, name), source.toString().replaceAll('\r\n', '\n'));
  }
}

/** Copies the declarations that the library's own lead to, and no others. */
function copyDeclarations(module) {
  const target = join(dist, 'types', `${module}.d.ts`);
  if (existsSync(target)) return;
  const text = readFileSync(join(build, `${module}.d.ts`), 'utf8');
  write(target, text);
  for (const [, path] of text.matchAll(/(?:from |import\()['"](\.[^'"]*)\.js['"]/g)) {
    copyDeclarations(join(dirname(module), path));
  }
}

const parts = {
  async library() {
    await bundle('index.js', 'library');
    rmSync(join(dist, 'types'), { recursive: true, force: true });
    copyDeclarations('index');
    // The command stands on the library's bundle, so that plug-ins and the command share the same classes.
    const command = readFileSync(join(build, 'cli/main.js'), 'utf8');
    write(join(dist, 'cli.js'), command.replace("'../index.js'", "'./library/index.js'"));
    chmodSync(join(dist, 'cli.js'), 0o755);
  },
  action: () => bundle('action/main.js', 'action'),
};

const chosen = process.argv.slice(2);
if (chosen.length === 0) rmSync(dist, { recursive: true, force: true });
compile();
for (const part of chosen.length === 0 ? Object.keys(parts) : chosen) await parts[part]();
