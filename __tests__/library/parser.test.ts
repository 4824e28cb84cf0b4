import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { isRunning } from '../support/processes.js';
import { printing, project, readText, sh } from '../support/project.js';
import { all, library, runProgram, sink } from './library.js';

const { Aggregator, Multiplexer, Parser, Scheduler, SourceHandler } = library;

const EVERY_TYPE = `TAP version 13
1..5
pragma +loud
ok 1 - adds
# a remark
not ok 2 - taxes \\# two
  ---
  expected: [1, 2]
  ...
chatter
ok 3 # SKIP no database
not ok 4 - rounds # TODO later
ok 5 - sums # TODO soon
`;
const read = (tap, options = {}) => new Parser({ tap, ...options }).run();

describe('Parser', () => {
  test('gives each type of result, with its members', async () => {
    const results = await all(new Parser({ tap: `${EVERY_TYPE}Bail out! no disk\n` }));
    expect(results).toMatchObject([
      { type: 'version', version: 13, isVersion: true, raw: 'TAP version 13' },
      { type: 'plan', plan: '1..5', testsPlanned: 5, directive: '', todoList: [], isPlan: true },
      { type: 'pragma', pragmas: ['+loud'], isPragma: true },
      { type: 'test', ok: true, isOk: true, number: 1, description: '- adds', name: 'adds', isTest: true },
      { type: 'comment', comment: 'a remark', isComment: true },
      { type: 'test', ok: false, isOk: false, isActualOk: false, name: 'taxes # two' },
      { type: 'yaml', data: { expected: [1, 2] }, isYaml: true },
      { type: 'unknown', raw: 'chatter', isUnknown: true },
      { type: 'test', directive: 'SKIP', explanation: 'no database', hasSkip: true, hasDirective: true },
      { type: 'test', isOk: true, isActualOk: false, hasTodo: true, todoPassed: false },
      { type: 'test', todoPassed: true, isUnplanned: false },
      { type: 'bailout', explanation: 'no disk', isBailout: true },
    ]);
  });

  test('has the totals of TAP::Parser', async () => {
    expect(await read(EVERY_TYPE)).toMatchObject({
      ...{ passed: [1, 3, 4, 5], failed: [2], actualPassed: [1, 3, 5], actualFailed: [2, 4] },
      ...{ todo: [4, 5], todoPassed: [5], skipped: [3], testsPlanned: 5, testsRun: 5, plan: '1..5' },
      ...{ isGoodPlan: true, skipAll: undefined, parseErrors: [], hasProblems: true, exit: 0, wait: 0, version: 13 },
      pragmas: ['loud'],
    });
    expect(await read('1..0 # SKIP no compiler\n')).toMatchObject({ skipAll: 'no compiler', hasProblems: false });
  });

  test.each([
    ['nothing', ''],
    ['a short run', '1..2\nok 1\n'],
    ['a bail-out after a good plan', '1..1\nok 1\nBail out!\n'],
    ['a failing subtest under an ok', '1..1\n    1..1\n    not ok 1\nok 1\n'],
  ])('has problems with %s', async (_name, tap) => {
    expect((await read(tap)).hasProblems).toBe(true);
  });

  test('reads text, lines, bytes, streams, files and programs alike', async () => {
    const tap = '1..2\nok 1\nnot ok 2\n';
    const cwd = project({ 'a.tap': tap, 'a.t': 'print "1..2\\nok 1\\nnot ok 2\\n"', 'a.sh': printing(tap) });
    for (const input of [
      { tap: 'ok 1\nnot ok 2\n1..2' },
      { tap: ['1..2', 'ok 1\n', 'not ok 2'] },
      { tap: Buffer.from(tap) },
      { source: tap },
      { source: Readable.from(['1..2\no', 'k 1\nnot ok 2\n']) },
      ...['a.tap', 'a.t', 'a.sh'].map((source) => ({ source })),
      { exec: ['cat', 'a.tap'] },
      { exec: 'cat "a.tap"' },
    ]) {
      expect(await new Parser({ ...input, cwd }).run()).toMatchObject({ passed: [1], failed: [2], isGoodPlan: true });
    }
  });

  test('passes on switches and arguments, merges stderr, and can ignore the exit status', async () => {
    const cwd = project({ 'a.t': 'print STDERR "ok 1 - $^W @ARGV\\n1..1\\n"; exit 3' });
    const parser = new Parser({ source: 'a.t', cwd, switches: '-w', testArgs: ['x'], merge: true, ignoreExit: true });
    expect((await parser.next())?.raw).toBe('ok 1 - 1 x');
    expect(await parser.run()).toMatchObject({ exit: 3, wait: 768, hasProblems: false });
    expect(await parser.next()).toBeUndefined();
  });

  test('fails for a signal and for a file that is not there', async () => {
    const killed = await new Parser({ shell: 'echo 1..1; echo ok; kill -9 $$' }).run();
    expect(killed).toMatchObject({ exit: 0, wait: 9, hasProblems: true });
    const missing = await new Parser({ source: 'no/such.t' }).run();
    expect(missing.problems).toEqual([{ kind: 'spawn', message: 'there is no such file' }]);
  });

  test('fails for a stream that broke before it was read', async () => {
    const source = createReadStream('no/such.tap');
    const parser = new Parser({ source });
    await new Promise((resolve) => source.on('close', resolve));
    expect((await parser.run()).problems[0].message).toBe('cannot read it: no such file or directory');
  });

  test('calls back by type, then ELSE and ALL, and EOF once; a further callback adds to the first', async () => {
    const calls = [];
    const note = (name) => (result) => calls.push(`${name} ${result.type ?? result.testsRun}`);
    const callbacks = { test: note('test'), ELSE: note('ELSE'), ALL: note('ALL'), EOF: note('EOF') };
    const parser = new Parser({ tap: '1..1\nok\n', callbacks });
    parser.callback('test', note('again'));
    await (await parser.run()).run();
    expect(calls).toEqual(['ELSE plan', 'ALL plan', 'test test', 'again test', 'ALL test', 'EOF 1']);
  });

  test('copies its lines to a spool, until that is deleted', async () => {
    const [whole, part] = [sink(), sink()];
    await read(EVERY_TYPE, { spool: whole });
    expect(whole.text).toBe(EVERY_TYPE);
    const parser = new Parser({ tap: EVERY_TYPE, spool: part });
    await parser.next();
    expect(parser.deleteSpool()).toBe(part);
    await parser.run();
    expect(part.text).toBe('TAP version 13\n');
  });

  test('takes a pragma and a version from its caller', async () => {
    const strict = new Parser({ tap: '1..1\nok\nchatter\n' });
    expect(strict.pragma('strict', true)).toBe(true);
    expect((await strict.run()).parseErrors).toEqual(['Unknown TAP token: "chatter"']);
    expect(await read('1..2\nok 2\nok 1\n', { version: 14 })).toMatchObject({ version: 14, hasProblems: false });
  });

  test.each([
    [{}, /exactly one of/],
    [{ tap: '', exec: ['true'] }, /exactly one of/],
    [{ tap: '', callbacks: { tests() {} } }, /no callback "tests"/],
    [{ tap: '', spool: 'copy.tap' }, /write method/],
    [{ source: 'a.t', sources: [SourceHandler] }, /SourceHandler objects/],
    [{ tap: '', version: 15 }, /12, 13, 14/],
  ])('refuses the options %j', (options, message) => {
    expect(() => new Parser(options)).toThrow(message);
  });

  test.each([
    'for await (const result of parser) break;',
    'const both = new Multiplexer(); both.add(parser); for await (const item of both) break;',
    "parser.callback('test', () => { throw new Error('mine'); }); await parser.run().catch(() => {});",
  ])('leaves no test running after: %s', async (code) => {
    const { status, cwd } = await runProgram(
      `import { Multiplexer, Parser } from 'tap-harness-action';
       const parser = new Parser({ source: 'endless.sh' }); ${code}`,
      { 'endless.sh': sh('echo $$ > pid', 'exec yes ok') },
    );
    expect(status).toBe(0);
    expect(isRunning(readText(cwd, 'pid'))).toBe(false);
  });
});

describe('Aggregator', () => {
  test('sums its parsers', async () => {
    const aggregator = new Aggregator();
    expect(aggregator).toMatchObject({ status: 'NOTESTS', allPassed: false, hasErrors: false });
    aggregator.start();
    aggregator.add('bonus', await read('1..1\nok # TODO\n'));
    expect(aggregator).toMatchObject({ status: 'PASS', allPassed: true, hasErrors: false, hasProblems: true });
    const mixed = await read(EVERY_TYPE);
    aggregator.add('mixed', mixed);
    aggregator.stop();
    expect(aggregator).toMatchObject({ total: 6, passed: 5, failed: 1, skipped: 1, todo: 3, todoPassed: 2 });
    expect(aggregator).toMatchObject({ status: 'FAIL', hasErrors: true, elapsed: aggregator.elapsed });
    expect(aggregator.elapsedTimestr).toMatch(/wallclock secs/);
    expect(aggregator.descriptions()).toEqual(['bonus', 'mixed']);
    expect(aggregator.descriptions('failed')).toEqual(['mixed']);
    expect(aggregator.parsers('mixed')[0]).toBe(mixed);
    expect(() => aggregator.add('mixed', mixed)).toThrow(/already/);
  });

  test('does not pass a parser before its end', async () => {
    const parser = new Parser({ tap: '1..2\nok\nok\n' });
    const aggregator = new Aggregator().add('early', parser);
    await parser.next();
    await parser.next();
    expect(aggregator).toMatchObject({ status: 'FAIL', total: 1 });
    await parser.run();
    expect(aggregator).toMatchObject({ status: 'PASS', total: 2 });
  });
});

describe('Multiplexer', () => {
  test('gives results as they arrive, and each end once', async () => {
    const cwd = project({
      'waits.sh': sh('until [ -e go ]; do sleep 0.02; done', 'echo ok; echo 1..1'),
      'go.sh': sh('touch go; echo 1..0'),
    });
    const multiplexer = new Multiplexer();
    multiplexer.add(new Parser({ source: 'waits.sh', cwd }), 'waits');
    multiplexer.add(new Parser({ tap: '1..1\nok\n' }), 'text');
    expect(multiplexer.parsers).toBe(2);
    const seen = { waits: [], text: [], go: [] };
    for await (const { stash, result } of multiplexer) {
      seen[stash].push(result?.type);
      if (stash === 'text' && !result) multiplexer.add(new Parser({ source: 'go.sh', cwd }), 'go');
    }
    expect(seen).toEqual({
      waits: ['test', 'plan', undefined],
      text: ['plan', 'test', undefined],
      go: ['plan', undefined],
    });
    expect(multiplexer.parsers).toBe(0);
    expect(await multiplexer.next()).toBeUndefined();
  });

  test('serves calls of next that overlap, in turn', async () => {
    const multiplexer = new Multiplexer();
    multiplexer.add(new Parser({ tap: '1..1\nok\n' }));
    const items = await Promise.all([1, 2, 3, 4].map(() => multiplexer.next()));
    expect(items.map((item) => item && (item.result?.type ?? 'end'))).toEqual(['plan', 'test', 'end', undefined]);
  });

  test("passes on what a parser's callback throws, and goes on with the others", async () => {
    const multiplexer = new Multiplexer();
    const plan = () => {
      throw new Error('mine');
    };
    multiplexer.add(new Parser({ tap: '1..0\n', callbacks: { plan } }), 'throws');
    await expect(multiplexer.next()).rejects.toThrow('mine');
    multiplexer.add(new Parser({ tap: '1..0\n' }), 'fine');
    expect((await all(multiplexer)).map(({ stash }) => stash)).toEqual(['fine', 'fine']);
  });
});

test('a Scheduler follows nested rules', () => {
  const rules = { seq: ['setup.t', { par: [{ seq: 'db/*' }, '**'] }] };
  const scheduler = new Scheduler({ tests: ['a.t', 'db/1.t', 'db/2.t', ['setup.t', 'set up']], rules });
  expect(scheduler.getAll().map((job) => job.filename)).toEqual(['setup.t', 'db/1.t', 'db/2.t', 'a.t']);
  const setUp = scheduler.getJob();
  expect(setUp.description).toBe('set up');
  expect(scheduler.getJob().isSpinner).toBe(true);
  setUp.finish();
  const beside = [scheduler.getJob(), scheduler.getJob()];
  expect(beside.map((job) => job.filename)).toEqual(['a.t', 'db/1.t']);
  expect(scheduler.getJob().isSpinner).toBe(true);
  beside[1].finish();
  expect(scheduler.getJob().filename).toBe('db/2.t');
  expect(scheduler.getJob()).toBeUndefined();
});

test("a SourceHandler of one's own wins by its vote", async () => {
  class Checklist extends SourceHandler {
    canHandle({ file }) {
      return file?.extension === '.list' ? 1 : 0;
    }
    open(source) {
      return source.run(['sed', 's/^x/ok/', source.file.argument]);
    }
  }
  const cwd = project({ 'a.list': '1..2\nx one\nx two\n', 'b.tap': '1..1\nx\n' });
  const sources = [new Checklist()];
  expect((await new Parser({ source: 'a.list', sources, cwd }).run()).passed).toEqual([1, 2]);
  expect((await new Parser({ source: 'b.tap', sources, cwd }).run()).passed).toEqual([]);
});

test('a SourceHandler may give text or a stream, and is told if it gives neither', async () => {
  const parse = (open) => new Parser({ source: 'any', sources: [{ canHandle: () => 1, open }] }).run();
  expect((await parse(() => '1..1\nok\n')).passed).toEqual([1]);
  expect((await parse(() => Readable.from(['1..1\nok\n']))).passed).toEqual([1]);
  expect((await parse(async () => '1..1\nok\n')).problems[0].message).toMatch(/async generator/);
});
