import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergeReports } from '../../../src/report/merge/merge.js';
import { runs } from '../../support/arbitraries.js';
import { resultsOf, shardOf, store } from './parts.js';

const LEGS = ['linux', 'mac', 'windows'];

/** The ways in which a workflow or a script can say which leg and shard a report is of. */
const NAMINGS = {
  matrix: (leg, shard) => ({ artifact: `results-${leg}-${shard}`, leg: { job: 'test', os: leg, shard: `${shard}` } }),
  'matrix from 0': (leg, shard) => ({ artifact: `a${leg}${shard}x`, leg: { job: 'test', os: leg, n: `${shard - 1}` } }),
  jobs: (leg, shard) => ({ artifact: `a${leg}${shard}x`, leg: { job: `${leg}-${shard}`, step: '1' } }),
  'reusable workflow': (leg, shard) => ({ artifact: `${leg}-${shard}`, leg: { job: 'test', shard: `${shard}` } }),
  folders: (leg, shard, attempt) => ({ folder: `attempt-${attempt}/${leg}/${shard}` }),
};

const rarely = (value, usual) =>
  fc.oneof({ arbitrary: fc.constant(usual), weight: 5 }, { arbitrary: value, weight: 1 });
const ending = rarely(fc.constantFrom('failed', 'problem', 'stopped early'), 'passed');
const attempts = fc.oneof(
  { arbitrary: fc.tuple(ending), weight: 6 },
  { arbitrary: fc.array(fc.option(fc.oneof(ending, fc.constant('failed'))), { maxLength: 3 }), weight: 3 },
);
const workflow = fc.record({
  naming: fc.constantFrom(...Object.keys(NAMINGS)),
  legCount: fc.integer({ min: 1, max: 3 }),
  shardCount: fc.integer({ min: 1, max: 3 }),
  // For each leg and shard, how each attempt ended; `null` where it left no report.
  jobs: fc.array(attempts, { minLength: 9, maxLength: 9 }),
  // Each shard is then left in one leg only, so that together they look whole.
  isDiagonal: rarely(fc.constant(true), false),
  earlierMerges: fc.constantFrom('none', 'by leg', 'by leg, twice', 'beside its parts', 'of the first attempt'),
  order: fc.integer(),
});

function play({ naming, legCount, shardCount, jobs, isDiagonal }) {
  return LEGS.slice(0, legCount).flatMap((leg, legIndex) =>
    Array.from({ length: shardCount }, (_, index) => index + 1)
      .filter((shard) => !isDiagonal || (shard - 1) % legCount === legIndex)
      .flatMap((shard) =>
        jobs[legIndex * 3 + shard - 1].flatMap((end, index) => {
          if (end === null) return [];
          const [attempt, mark] = [index + 1, `${leg} ${shard} ${index + 1}`];
          const { artifact, folder, ...traits } = NAMINGS[naming](leg, shard, attempt);
          const outcomes = {
            [`${shard}-a.t`]: end === 'failed' || end === 'stopped early' ? 'failed' : 'passed',
            [`${shard}-b.t`]: end === 'stopped early' ? 'not-run' : 'passed',
          };
          const origin = { ...traits, attempt, ...(shardCount > 1 && { shard: shardOf(shard, shardCount) }) };
          const results = resultsOf(outcomes, {
            mark,
            problems: end === 'problem' ? [`trouble ${mark}`] : [],
            ...origin,
          });
          const names = artifact ? { name: `${artifact} (${attempt})`, source: artifact } : { name: folder };
          return [{ leg, shard, attempt, end, mark, stored: store(results, names) }];
        }),
      ),
  );
}

function inputsOf(parts, { earlierMerges, order }) {
  const foldersOf = (some) => some.map(({ stored }) => stored);
  const merge = (name, folders) => (folders.length > 0 ? [store(mergeReports(folders), { name })] : []);
  const byLeg = () => LEGS.flatMap((leg) => merge(`all-${leg}`, foldersOf(parts.filter((part) => part.leg === leg))));
  const inputs = {
    none: () => foldersOf(parts),
    'by leg': byLeg,
    'by leg, twice': () => merge('everything', byLeg()),
    'beside its parts': () => [...foldersOf(parts), ...merge('everything', foldersOf(parts))],
    'of the first attempt': () => [
      ...foldersOf(parts),
      ...merge('first', foldersOf(parts.filter(({ attempt }) => attempt === 1))),
    ],
  }[earlierMerges]();
  return fc.sample(fc.shuffledSubarray(inputs, { minLength: inputs.length }), { seed: order, numRuns: 1 })[0];
}

test('a merge holds the last attempt of every part and no other, and passes only if all legs are whole and pass', () => {
  const seen = { PASS: 0, FAIL: 0 };
  const property = fc.property(workflow, (given) => {
    const parts = play(given);
    fc.pre(parts.length > 0);
    const isLast = (part) =>
      !parts.some((other) => other.leg === part.leg && other.shard === part.shard && other.attempt > part.attempt);
    const last = parts.filter(isLast);
    const incomplete = LEGS.filter((leg) => last.filter((part) => part.leg === leg).length % given.shardCount > 0);
    const marksOf = (...ends) => last.filter(({ end }) => ends.includes(end)).map(({ mark }) => mark);

    const { report } = mergeReports(inputsOf(parts, given));
    expect(report.files).toHaveLength(2 * last.length);
    expect(report.failures.map(({ name }) => name).sort()).toEqual(marksOf('failed', 'stopped early').sort());
    const troubles = report.problems.flatMap((problem) => /trouble (.*)/.exec(problem)?.[1] ?? []);
    expect(troubles.sort()).toEqual(marksOf('problem').sort());
    const others = report.problems.filter((problem) => !problem.includes('trouble'));
    expect(others).toEqual(incomplete.map(() => expect.stringMatching(/^Shards? .* missing/)));
    expect(report.status).toBe(incomplete.length === 0 && marksOf('passed').length === last.length ? 'PASS' : 'FAIL');
    for (const { stored } of parts.filter((part) => !isLast(part)))
      expect(report.warnings.filter((warning) => warning.startsWith(`${stored.name} (attempt`))).not.toEqual([]);
    seen[report.status]++;
  });
  fc.assert(property, runs(200));
  expect(Math.min(seen.PASS, seen.FAIL)).toBeGreaterThan(20);
});
