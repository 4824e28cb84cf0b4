import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Scheduler } from '../../src/execute/scheduler.js';
import { selectShard } from '../../src/select/shards.js';
import { ruleGlob } from '../../src/spec/rules/rule-glob.js';
import { parseRuleList, parseRulesYaml } from '../../src/spec/rules/rules.js';
import { toTest } from '../../src/spec/test.js';
import { project, readText, sh } from '../support/project.js';
import { runSuite } from './engine.js';

const seed = 20261221;

/** Starts all that may start, up to `jobs`, then finishes the oldest; gives the starts and the ends. */
function play(scheduler, jobs) {
  const [events, running] = [[], []];
  do {
    while (running.length < jobs) {
      const job = scheduler.getJob();
      if (!job || job.isSpinner) break;
      running.push(job);
      events.push(`+${job.filename}`);
    }
    const oldest = running.shift();
    if (!oldest) return events.join(' ');
    oldest.finish();
    events.push(`-${oldest.filename}`);
  } while (events.length < 1000);
  throw new Error('The schedule does not end.');
}

const PLAY_IN_PERL = `
  use JSON::PP; use TAP::Parser::Scheduler;
  for my $case (@{ decode_json(<STDIN>) }) {
    my $scheduler = TAP::Parser::Scheduler->new(tests => $case->{tests}, rules => $case->{rules});
    my (@events, @running);
    while (1) {
      while (@running < $case->{jobs}) {
        my $job = $scheduler->get_job;
        last if !$job || $job->is_spinner;
        push @running, $job;
        push @events, '+' . $job->filename;
      }
      my $oldest = shift @running or last;
      $oldest->finish;
      push @events, '-' . $oldest->filename;
    }
    print "@events\\n";
  }`;

describe('the scheduler', () => {
  test("starts tests in prove's order, for any rules", () => {
    const names = ['a/1.t', 'a/2.t', 'a/x/3.t', 'b/1.t', 'b/22.t', 'c.t', 'd.t', 'e,f.t'];
    const glob = fc.constantFrom(
      '**',
      '*',
      'a/*',
      'a/**',
      '*/1.t',
      'b/?.t',
      '{c,d}.t',
      '{a,b}/{1,2}*',
      'e,f.t',
      'c\\.t',
      'none',
    );
    const { rules } = fc.letrec((tie) => ({
      item: fc.oneof({ maxDepth: 3 }, glob, tie('rules')),
      rules: fc
        .tuple(fc.constantFrom('par', 'seq'), fc.array(tie('item'), { maxLength: 4 }))
        .map(([kind, items]) => ({ [kind]: items })),
    }));
    const scenario = fc.record({ tests: fc.shuffledSubarray(names), rules, jobs: fc.integer({ min: 1, max: 4 }) });
    const cases = fc.sample(scenario, { seed, numRuns: 500 });
    const inPerl = execFileSync('perl', ['-e', PLAY_IN_PERL], { input: JSON.stringify(cases), encoding: 'utf8' }).split(
      '\n',
    );
    for (const [index, each] of cases.entries()) {
      expect(play(new Scheduler(each), each.jobs), JSON.stringify(each)).toBe(inPerl[index]);
    }
  });

  test('an exclusive test has nothing beside it', () => {
    const isExclusive = ({ name }) => name.startsWith('x');
    expect(play(new Scheduler({ tests: ['x1', 'a', 'x2', 'b'], isExclusive }), 3)).toBe('+x1 -x1 +a +b -a -b +x2 -x2');
  });

  test('the slowest work starts first, a sequence counting as one', () => {
    const durations = { a: 1, b: 50, s1: 30, s2: 30, c: 9 };
    const options = { tests: Object.keys(durations), durationOf: ({ name }) => durations[name] };
    const starts = (rules) => play(new Scheduler({ ...options, rules }), 9).match(/(?<=\+)\w+/g);
    expect(starts(undefined)).toEqual(['b', 's1', 's2', 'c', 'a']);
    expect(starts({ par: [{ seq: 's*' }, '**'] })).toEqual(['s1', 'b', 'c', 'a', 's2']);
  });

  test('in a real run, exclusive files are alone and others overlap', async () => {
    const meets = (own, other) =>
      sh(`touch ${own}`, `while [ ! -e ${other} ]; do sleep 0.05; done`, 'echo shared >>log', 'echo 1..0');
    const alone = sh('echo start >>log', 'sleep 0.2', 'echo end >>log', 'echo 1..0');
    const cwd = project({ 'a.t': meets('a', 'b'), 'db/deep/x.t': alone, 'b.t': meets('b', 'a'), 'db/y.t': alone });
    await runSuite(cwd, ['a.t', 'db/deep/x.t', 'b.t', './db/y.t'], { jobs: 4, exclusive: ['db/**/*.t'] });
    expect(readText(cwd, 'log').trim().split('\n')).toEqual(['shared', 'shared', 'start', 'end', 'start', 'end']);
  });

  test("one job keeps prove's order, whatever the durations", async () => {
    const { suite } = await runSuite(project({ a: sh(), bb: sh() }), ['a', 'bb'], {
      durationOf: ({ name }) => name.length,
    });
    expect(suite.files.map(({ test }) => test.name)).toEqual(['a', 'bb']);
  });
});

describe('rules', () => {
  test('a glob takes all but its wildcards literally', () => {
    expect(ruleGlob('t/[id]+(é).t').test('t/[id]+(é).t')).toBe(true);
    expect(ruleGlob('t/\\*.t').test('t/a.t')).toBe(false);
  });

  test('both notations are read', () => {
    expect(parseRuleList('rules', ['seq=t/db/*.t', 'par=**'])).toEqual({ par: [{ seq: 't/db/*.t' }, '**'] });
    expect(parseRulesYaml('rules', 'seq:\n  - seq: t/1*.t\n  - par:\n    - {a,b}.t\n    - **\n  - {par: x}')).toEqual({
      seq: [{ seq: 't/1*.t' }, { par: ['{a,b}.t', '**'] }, { par: 'x' }],
    });
  });

  test.each([
    [() => parseRuleList('rules', ['serial=t/*']), /rules has "serial=t\/\*".*seq=GLOB/],
    [() => parseRuleList('rules', ['seq=t/{a']), /has a \{ with no \}/],
    [() => parseRulesYaml('testrules.yml', 'par: a\nseq: b'), /testrules.yml has .* one key/],
    [() => parseRulesYaml('testrules.yml', 'par: [a'), /testrules.yml is not valid YAML/],
  ])('a mistake is named: %#', (parse, message) => expect(parse).toThrow(message));
});

describe('shards', () => {
  const suiteOf = (durations) => durations.map((_, index) => toTest(`t/${index}.t`));
  const split = (tests, count, rules, durationOf) =>
    Array.from({ length: count }, (_, index) => selectShard(tests, { index: index + 1, count }, rules, durationOf));
  const namesIn = (shard) => shard.tests.map(({ name }) => name);

  function bestLoad(durations, loads) {
    const [first, ...rest] = durations;
    if (first === undefined) return Math.max(...loads);
    const choices = [...new Set(loads)].map((load) => loads.with(loads.indexOf(load), load + first));
    return Math.min(...choices.map((each) => bestLoad(rest, each)));
  }

  test('every file is in one shard, whatever the order given, and the split is within 10% of the best', () => {
    const durations = fc.array(fc.integer({ min: 1, max: 1000 }), { maxLength: 10, size: 'max' });
    const property = fc.property(durations, fc.integer({ min: 1, max: 4 }), (times, count) => {
      const tests = suiteOf(times);
      const durationOf = (each) => times[tests.indexOf(each)];
      const shards = split(tests, count, undefined, durationOf);
      expect(shards.flatMap(namesIn).sort()).toEqual(tests.map(({ name }) => name).sort());
      expect(
        new Set([...shards, ...split(tests.toReversed(), count, undefined, durationOf)].map((each) => each.split)).size,
      ).toBe(1);
      const load = Math.max(...shards.map((shard) => shard.tests.reduce((sum, each) => sum + durationOf(each), 0)));
      expect(load).toBeLessThanOrEqual(1.1 * bestLoad(times, Array(count).fill(0)));
    });
    fc.assert(property, { seed, numRuns: 200 });
  });

  test('a seq group stays together, in order', () => {
    const tests = ['db/2.t', 'a.t', 'db/1.t', 'b.t', 'db/3.t'].map(toTest);
    expect(split(tests, 3, parseRuleList('rules', ['seq=db/*'])).map(namesIn)).toEqual([
      ['db/2.t', 'db/1.t', 'db/3.t'],
      ['a.t'],
      ['b.t'],
    ]);
  });

  test('another file list is another split', () => {
    const [one, other] = [3, 4].map((size) => selectShard(suiteOf(Array(size).fill(1)), { index: 1, count: 2 }).split);
    expect(one).not.toBe(other);
  });
});
