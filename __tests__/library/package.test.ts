import { cpSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { FIXTURES, ROOT, run } from '../support/processes.js';
import { FAILING, PASSING, project, readJson, readText } from '../support/project.js';
import { library, runProgram } from './library.js';

async function succeed(cwd, program, ...args) {
  const { status, stdout, stderr } = await run(program, args, { cwd, env: { HOME: home } });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}
const home = project();
const npm = (cwd, ...args) => succeed(cwd, 'npm', ...args, '--offline', '--no-audit', '--no-fund');

const SOURCES = {
  async 'a tarball'() {
    const [{ filename }] = JSON.parse(await npm(ROOT, 'pack', '--json', '--pack-destination', home));
    return join(home, filename);
  },
  async 'a git URL'() {
    const repository = project();
    const names = readdirSync(ROOT).filter((name) => !['.git', 'node_modules', 'build', '__tests__'].includes(name));
    for (const name of names) cpSync(join(ROOT, name), join(repository, name), { recursive: true });
    const git = (...args) =>
      succeed(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@localhost', ...args);
    await git('init', '--quiet');
    await git('add', '--all');
    await git('commit', '--quiet', '--message', 'All');
    return `git+${pathToFileURL(repository)}`;
  },
};

describe.each(Object.keys(SOURCES))('installed from %s', (source) => {
  const cwd = project({
    'package.json': '{ "type": "module" }',
    't/a.t': PASSING,
    't/b.t': FAILING,
    'program.ts': readText(FIXTURES, 'library/program.ts'),
  });
  beforeAll(async () => {
    await npm(cwd, 'install', await SOURCES[source]());
  });

  test('it brings nothing but the command, the library and their papers', () => {
    expect(readdirSync(join(cwd, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
      'tap-harness-action',
    ]);
    const files = readdirSync(join(cwd, 'node_modules/tap-harness-action'), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name).split('tap-harness-action/').at(-1));
    const needed =
      /^(package\.json|README\.md|LICENSE|dist\/(cli\.js|package\.json|core\/.*|library\/(index\.js|package\.json|.*\.d\.ts)))$/;
    expect(files.filter((file) => !needed.test(file))).toEqual([]);
    expect(files).toContain('dist/core/licenses.txt');
  });

  test('the command runs a suite, and writes a report', async () => {
    const command = join(cwd, 'node_modules/.bin/tap-harness');
    expect(await succeed(cwd, command, 't/a.t')).toContain('Result: PASS');
    expect((await run(command, ['--report', 'json=report.json', 't/*.t'], { cwd })).status).toBe(1);
    expect(readJson(cwd, 'report.json').totals).toMatchObject({ passed: 1, failed: 1 });
  });

  test('a strict TypeScript program compiles against its declarations, and runs', async () => {
    mkdirSync(join(cwd, 'types'));
    symlinkSync(join(ROOT, 'node_modules/@types/node'), join(cwd, 'types/node'));
    const strict = [
      '--strict',
      '--exactOptionalPropertyTypes',
      '--noUncheckedIndexedAccess',
      '--skipLibCheck',
      'false',
    ];
    const target = ['--module', 'nodenext', '--target', 'es2022', '--lib', 'es2022'];
    const types = ['--typeRoots', 'types', '--types', 'node'];
    const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
    await succeed(cwd, process.execPath, tsc, ...strict, ...target, ...types, 'program.ts');
    expect(await succeed(cwd, process.execPath, 'program.js')).toBe('works FAIL t/b.t 1\n');
  });
});

test('every export has a doc comment, and every value that is declared is there', () => {
  const entry = join(ROOT, 'dist/library/index.d.ts');
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const exported = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))
    .map((symbol) => [symbol.name, symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol]);
  const namesWhere = (holds) => exported.filter(([, symbol]) => holds(symbol)).map(([name]) => name);
  expect(namesWhere((symbol) => symbol.getDocumentationComment(checker).length === 0)).toEqual([]);
  expect(namesWhere((symbol) => symbol.flags & ts.SymbolFlags.Value).sort()).toEqual(Object.keys(library).sort());
});

test('importing has no side effects', async () => {
  const { stdout, stderr } = await runProgram(`
    const look = () => JSON.stringify([
      process.env, process.exitCode, Object.getOwnPropertyNames(globalThis),
      process.eventNames().map((name) => [String(name), process.listenerCount(name)]),
    ]);
    const before = look();
    await import('tap-harness-action');
    console.log(look() === before);`);
  expect({ stdout, stderr }).toEqual({ stdout: 'true\n', stderr: '' });
});

test("no part of the library's bundle holds GitHub's clients", () => {
  expect(readText(ROOT, 'dist/core/licenses.txt')).not.toMatch(/@actions\/|@octokit\/|undici/);
});
