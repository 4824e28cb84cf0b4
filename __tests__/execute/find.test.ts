import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findTests } from '../../src/select/find.js';
import { project } from '../support/project.js';

const FILES = [
  't/b.t',
  't/B.t',
  't/a.t',
  't/[id].t',
  't/i.t',
  't/notes.txt',
  't/db/c.t',
  't/db/d.js',
  'node_modules/x/e.js',
  '!odd.t',
];
const cwd = project(Object.fromEntries(FILES.map((name) => [name, ''])));
const namesOf = async (patterns, options) =>
  (await findTests(patterns, { cwd, ...options })).tests.map(({ name }) => name);

test.each([
  [['t/'], {}, ['t/B.t', 't/[id].t', 't/a.t', 't/b.t', 't/i.t']],
  [['t/i.t', 't/db', 't/i.t'], { extensions: ['.t', '.js'] }, ['t/i.t', 't/db/c.t', 't/db/d.js']],
  [['t', '!t/*.t'], { recurse: true }, ['t/db/c.t']],
  [['!t/db', '!t/[id].t', '!**/?.t', './t'], { recurse: true }, []],
  [['t/[id].t', '!odd.t'], {}, ['t/[id].t', '!odd.t']],
  [['t/{b,a}.t', '**/*.js'], {}, ['t/a.t', 't/b.t', 't/db/d.js']],
  [['node_modules/*/*.js'], {}, ['node_modules/x/e.js']],
  [['t/d*'], {}, ['t/db/c.t']],
])('%j %j', async (patterns, options, names) => expect(await namesOf(patterns, options)).toEqual(names));

test('excluding a name that exists does not take it for a glob', async () => {
  expect(await namesOf(['t/*i*.t', '!t/[id].t'])).toEqual(['t/i.t']);
});

test('a missing name stays, and a glob or folder that gives nothing is told of', async () => {
  expect(await findTests(['t/gone.t', 'xt/*.t', 'node_modules'], { cwd })).toEqual({
    tests: [{ name: 't/gone.t', description: 't/gone.t', isMissing: true }],
    fruitless: ['xt/*.t', 'node_modules'],
  });
});

test('links are followed, a loop once, and a broken one is kept to fail', async () => {
  const linked = project({ 't/a.t': '', 'more/b.t': '' });
  const links = { 't/loop': '.', 't/more': '../more', 't/broken.t': 'gone', 't/self.t': 'self.t', 't/.#a.t': 'editor' };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(linked, name));
  expect(await namesOf(['t'], { cwd: linked, recurse: true })).toEqual([
    't/a.t',
    't/broken.t',
    't/more/b.t',
    't/self.t',
  ]);
  expect(await namesOf(['t/**/*.t'], { cwd: linked })).toEqual(['t/a.t', 't/broken.t', 't/more/b.t', 't/self.t']);
});

test('an empty name is not taken for the current folder', async () => {
  await expect(findTests([''], { cwd })).rejects.toThrow('is empty');
});
