import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { appears, isRunning, tapHarness } from '../support/processes.js';
import { FAILING, PASSING, project, readText, sh, writeFiles } from '../support/project.js';
import { inTerminal } from '../support/terminal.js';

const IDLE = /Watching for changes/;
const USES_CART = 'use Test::More; use Cart; is Cart::total(), 107; done_testing;';
const cart = (total) => `package Cart;\nsub total { ${total} }\n1;\n`;
const orderIn = (text) => [...new Set(text.match(/^t\/\w+\.t(?= \.)/gm))];

function repository(files) {
  const cwd = project(files);
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=T', '-c', 'user.email=t@example.com', ...args], { cwd });
  git('init', '-q');
  git('add', '.');
  git('commit', '-qm', 'Start');
  return cwd;
}

async function quit(terminal) {
  terminal.type('q');
  return terminal.ended;
}

describe.concurrent('--watch', () => {
  test('runs the likeliest failure first after a change, with no stale preloaded module', async () => {
    const cwd = project({ 'lib/Cart.pm': cart(107), 't/a.t': PASSING, 't/z.t': USES_CART });
    const terminal = inTerminal(cwd, ['--watch', '-l', '--preload', 'Cart']);
    expect(await terminal.shows(IDLE)).toContain('Result: PASS');
    writeFiles(cwd, { 'lib/Cart.pm': cart(100) });
    const second = await terminal.shows(IDLE);
    expect([orderIn(second), second]).toEqual([
      ['t/z.t', 't/a.t'],
      expect.stringMatching(/Changed: lib\/Cart.pm[\s\S]*FAIL/),
    ]);

    writeFiles(cwd, { 'lib/Cart.pm': 'package Cart; sub {' });
    expect(await terminal.shows(IDLE)).toContain('Cannot preload');
    writeFiles(cwd, { 'lib/Cart.pm': cart(107) });
    await terminal.shows(/Result: PASS/);
    await terminal.shows(IDLE);
    expect(await quit(terminal)).toBe(0);
    expect(readText(cwd, '.stty')).toMatch(/ icanon/);
  });

  test('drops a run that has gone stale, and leaves no process behind', async () => {
    const hangs = (name) => sh(`echo $$ >${name}.new; mv ${name}.new ${name}`, 'exec sleep 600');
    const cwd = project({ 't/a.t': hangs('first') });
    const terminal = inTerminal(cwd, ['--watch']);
    await appears(cwd, 'first');
    writeFiles(cwd, { 't/a.t': hangs('second') });
    await appears(cwd, 'second');
    terminal.type('\x03');
    expect(await terminal.ended).toBe(130);
    expect(['first', 'second'].map((name) => isRunning(readText(cwd, name)))).toEqual([false, false]);
  });

  test('is not set off by ignored files, its reports, or what the tests write', async () => {
    const writes = sh('echo run >>runs.log', 'date +%N >"out-$$.txt"', 'date +%N >stamp', 'echo 1..1; echo ok 1');
    const cwd = repository({ '.gitignore': '*.tmp\ncache/\n', stamp: '', 't/a.t': writes });
    const terminal = inTerminal(cwd, ['--watch', '--report-directory=reports', '--state=save']);
    // Only a second run shows that it is the test which rewrites a file that was there before.
    await terminal.shows(/stamp changes in every run/);
    writeFiles(cwd, { 'notes.tmp': '', 'cache/a.pm': '' });
    writeFiles(cwd, { 't/a.t': writes.replace('ok 1', 'not ok 1') });
    expect(await terminal.shows(/Result: FAIL/)).not.toMatch(/Changed:.*(?:notes|cache|reports|out-|prove|runs)/);
    await terminal.shows(IDLE);
    expect([await quit(terminal), readText(cwd, 'runs.log').length / 'run\n'.length <= 3]).toEqual([1, true]);
  });

  test('builds first, and survives a broken build', async () => {
    const cwd = project({ source: 'bad', 't/a.t': sh('cat built') });
    const terminal = inTerminal(cwd, [
      '--watch',
      '--build',
      'grep ok source >/dev/null || { echo no good; exit 2; }; cp source built',
    ]);
    expect(await terminal.shows(IDLE)).toMatch(/no good\nThe build exited with status 2, so no test was run/);
    writeFiles(cwd, { source: '1..1\nok 1\n' });
    expect(await terminal.shows(IDLE)).toContain('Result: PASS');
    expect(await quit(terminal)).toBe(0);
  });

  test('has keys for the failed tests and for all, and notices tests that come and go', async () => {
    const cwd = project({ 't/a.t': PASSING, 't/b.t': FAILING });
    const terminal = inTerminal(cwd, ['--watch']);
    await terminal.shows(IDLE);
    terminal.type('f');
    expect(orderIn(await terminal.shows(IDLE))).toEqual(['t/b.t']);
    terminal.type('a');
    expect(orderIn(await terminal.shows(IDLE))).toEqual(['t/b.t', 't/a.t']);
    rmSync(join(cwd, 't/b.t'));
    expect(orderIn(await terminal.shows(IDLE))).toEqual(['t/a.t']);
    writeFiles(cwd, { 't/c.t': PASSING });
    expect(orderIn(await terminal.shows(IDLE))).toEqual(['t/c.t', 't/a.t']);
    expect(await quit(terminal)).toBe(0);
  });

  test('has a key that finds the culprit', async () => {
    const cwd = repository({ 'lib/Cart.pm': cart(107), 't/z.t': USES_CART });
    writeFiles(cwd, { 'lib/Cart.pm': cart(100) });
    const terminal = inTerminal(cwd, ['--watch', '-l', '--formatter=pretty']);
    await terminal.shows(IDLE);
    terminal.type('c');
    expect(await terminal.shows(IDLE)).toMatch(/Culprit {2}Undoing this change.*\n {2}lib\/Cart.pm:2\n/);
    expect(await quit(terminal)).toBe(1);
  });
});

test.concurrent.each([
  [['--watch', '--dry'], '--watch and --dry'],
  [['--watch', '--merge-reports=out'], '--watch and --merge-reports'],
  [['--watch', '--report=junit=-'], '--watch and a report to standard output'],
  [['--watch', '-'], '--watch and names on standard input'],
  [['--fail-fast', '--merge-reports=out'], '--fail-fast and --merge-reports'],
])('%j make no sense together', async (args, pair) => {
  const { status, stderr } = await tapHarness(project({ 't/a.t': PASSING }), args);
  expect([status, stderr]).toEqual([2, expect.stringContaining(`${pair} cannot go together`)]);
});
