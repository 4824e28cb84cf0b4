import { describe, expect, test } from 'vitest';
import { Backlog } from '../../src/cli/backlog.js';
import { Spool } from '../../src/execute/attempt/spool.js';
import { appears, CLI, run, tapHarness } from '../support/processes.js';
import { project, readJson, sh } from '../support/project.js';

const POINTS = 60_000;
const CHATTY = sh(`echo 1..${POINTS}`, `seq -f 'ok %g - one of many' ${POINTS}`);
const ALL_POINTS = Array.from({ length: POINTS }, (_, index) => `ok ${index + 1} - one of many\n`).join('');
const LAST = sh('echo 1..1', 'echo ok 1', 'touch last-ran');
const ONCE_ALL_RAN = 'while [ ! -e last-ran ]; do sleep 0.05; done';

const inShell = (cwd, script) => run('bash', ['-o', 'pipefail', '-c', script, process.execPath, CLI], { cwd });

describe.concurrent('while nobody reads our output', () => {
  test.each(['', '2>&1'])('the tests go on, and the reader of a pipe then gets it all (%j)', async (redirection) => {
    const cwd = project({ 't/a.t': CHATTY, 't/b.t': LAST });
    const script = `"$0" "$1" -v --report json=out.json ${redirection} | { ${ONCE_ALL_RAN}; cat; }`;
    const { status, stdout } = await inShell(cwd, script);
    expect(stdout.includes(`${ALL_POINTS}ok\nt/b.t`)).toBe(true);
    expect([status, stdout.slice(-13), readJson(cwd, 'out.json').status]).toEqual([0, 'Result: PASS\n', 'PASS']);
  });

  test('the same holds for a socket', async () => {
    const cwd = project({ 't/a.t': CHATTY, 't/b.t': LAST });
    const onSpawn = ({ stdout }) => stdout.pause() && appears(cwd, 'last-ran').then(() => stdout.resume());
    const { status, stdout } = await tapHarness(cwd, ['-v'], { onSpawn });
    expect([status, stdout.includes(ALL_POINTS), stdout.slice(-13)]).toEqual([0, true, 'Result: PASS\n']);
  });

  test('recorded standard error keeps its place in the same pipe', async () => {
    const cwd = project({ 't/a.t': CHATTY, 't/b.t': sh('echo between >&2', 'echo 1..0'), 't/c.t': LAST });
    const { stdout } = await inShell(cwd, `"$0" "$1" -v --report json=out.json 2>&1 | { ${ONCE_ALL_RAN}; cat; }`);
    expect(stdout.slice(-400)).toMatch(/many\nok\n.*between.*t\/c\.t/s);
  });

  test('a test that shares the pipe loses nothing', async () => {
    const cwd = project({ 't/a.t': CHATTY, 't/b.t': sh('seq -f "said %g" 50000 >&2 || exit 1', 'echo 1..0') });
    const { status, stdout } = await inShell(cwd, '"$0" "$1" -vj2 2>&1 | { sleep 1; cat; }');
    expect([status, stdout.includes('said 50000\n')]).toEqual([0, true]);
  });
});

test('without room on disk, a backlog asks its writer to wait, and loses nothing', () => {
  const backlog = new Backlog(new Spool(`${project()}/none`));
  expect([backlog.add(Buffer.from('first ')), backlog.add(Buffer.from(ALL_POINTS))]).toEqual([true, false]);
  expect([backlog.take().toString() === `first ${ALL_POINTS}`, backlog.take()]).toEqual([true, undefined]);
});

test("a reader that keeps up sees each file's standard error after the result of the one before", async () => {
  const names = Array.from({ length: 12 }, (_, index) => `t/${10 + index}.t`);
  const cwd = project(Object.fromEntries(names.map((name) => [name, sh('echo "<$0>" >&2', 'echo 1..1; echo ok')])));
  const { stdout } = await inShell(cwd, '"$0" "$1" 2>&1 | cat');
  expect(stdout.match(/<.*>|\bok$/gm)).toEqual(names.flatMap((name) => [`<${name}>`, 'ok']));
});
