import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SPELLINGS } from '../../src/spec/flags/parse-flags.js';
import { CLI, ROOT, run, tapHarness } from '../support/processes.js';
import { project, readText, sh } from '../support/project.js';

const PAGE = readText(ROOT, 'docs/command.md');
const BLOCKS = Array.from((PAGE + readText(ROOT, 'docs/desk.md')).matchAll(/```console\n([^`]*)```/g), ([, block]) => [
  block.split('\n')[0],
  block,
]);

test('the page has every flag, and every variable of --man', async () => {
  const { stdout } = await tapHarness(project(), ['--man']);
  const names = [...SPELLINGS.keys(), '--rc', '--norc', ...stdout.match(/\b[A-Z]+_[A-Z_]+/g)];
  expect(names.filter((name) => !PAGE.includes(`\`${name}\``) && !PAGE.includes(`\`${name} `))).toEqual([]);
  expect(stdout.split('\n').filter((line) => line.length > 80)).toEqual([]);
});

test("every flag in prove's help is ours too", async () => {
  const { stdout } = await run('prove', ['--help']);
  const listed = stdout.match(/^ +-.{0,22}/gm).flatMap((line) => line.match(/(?<= )-[\w?-]+/g));
  expect(listed.filter((name) => !SPELLINGS.has(name))).toEqual(['--norc', '--rc']);
});

test.concurrent.each(BLOCKS)('the example prints what the page says: %s', async (_, block) => {
  const folder = project({ 'bin/tap-harness': sh(`exec '${process.execPath}' '${CLI}' "$@"`) });
  cpSync(join(ROOT, 'examples/project'), join(folder, 'project'), { recursive: true });
  symlinkSync(join(ROOT, 'examples/plugins'), join(folder, 'plugins'));
  const options = { cwd: join(folder, 'project'), env: { PATH: `${join(folder, 'bin')}:${process.env.PATH}` } };
  for (const step of block.split(/^\$ /m).slice(1)) {
    const [line, ...shown] = step.trimEnd().split('\n');
    const pattern = shown.map((each) => (each === '...' ? '(?:.*\\n)*' : `${each.replace(/\W/g, '\\$&')}\\n`)).join('');
    const { stdout } = await run('sh', ['-c', `exec 2>&1; ${line}`], options);
    expect(stdout).toMatch(new RegExp(`^${pattern}$`));
    expect(stdout).not.toContain('tap-harness:');
  }
});
