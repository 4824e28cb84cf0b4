import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pairLines } from '../../src/git/change/pair-lines.js';
import { blocksOf, joinBrackets, statementsOf } from '../../src/investigate/search/blocks.js';
import { rewritesInMoved, slightestFirst } from '../../src/investigate/search/moved-lines.js';
import { search } from '../../src/investigate/search/search.js';
import { OutOfTime } from '../../src/investigate/search/trials.js';

const SEEDED = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: 100 * Number(process.env.FUZZ_SCALE ?? 1) };

/** Hunks of one file, each given as its old and its new text. */
function hunksOf(...texts) {
  const file = { before: { bytes: texts.map(([old]) => old).join('\n') } };
  const lines = (text) => text.split('\n').flatMap((line) => (line ? `${line}\n` : []));
  let [id, start] = [0, 0];
  return texts.map(([old, now]) => {
    start += 5;
    return pairLines({ removed: lines(old), added: lines(now) }).map((pair) => {
      start += pair.added.length;
      return { file, id: id++, kind: 'lines', start: start - pair.added.length, ...pair };
    });
  });
}
const lineHunks = (count) => hunksOf(...Array.from({ length: count }, (_, n) => [`v${n} = 0`, `v${n} = 1`]));
const textOf = (edits) => edits.flatMap(({ added }) => added.map((line) => line.trim()));

/** Searches a model, in which `outcome` gives failure 0's for the edits undone. */
async function searchModel(parts, outcome, mostRuns = Number.POSITIVE_INFINITY) {
  const runs = new Set();
  const probe = async (undone) => {
    const ids = undone.map(({ id }) => id).sort((a, b) => a - b);
    if (runs.add(ids.join()).size > mostRuns) throw new OutOfTime();
    const is = outcome((id) => ids.includes(id), textOf(undone));
    const only = (what) => new Set(is === what ? [0] : []);
    return { mended: only('passes'), unmoved: only('fails'), broken: is === 'dies' ? 9 : 0 };
  };
  const result = await search({ parts, goal: [0], probe, weightOf: () => 1, isThorough: true });
  return { ...result, ids: result.best?.edits.map(({ id }) => id).sort((a, b) => a - b), runs: runs.size };
}

const change = (most) =>
  fc.integer({ min: 4, max: most }).chain((count) => {
    const hunk = fc.nat(count - 1);
    const bugs = fc.uniqueArray(hunk, { minLength: 3, maxLength: 3 });
    return fc.record({ count: fc.constant(count), bugs, needs: fc.array(fc.tuple(hunk, hunk), { maxLength: 6 }) });
  });

describe('the search', () => {
  it('finds one hunk among many by halves', () =>
    fc.assert(
      fc.asyncProperty(change(500), async ({ count, bugs: [bug] }) => {
        const { ids, runs } = await searchModel(lineHunks(count), (has) => (has(bug) ? 'passes' : 'fails'));
        expect(ids).toEqual([bug]);
        expect(runs).toBeLessThanOrEqual(Math.ceil(Math.log2(count)) + 2);
      }),
      SEEDED,
    ));

  it('finds the hunks that only mend together', () =>
    fc.assert(
      fc.asyncProperty(change(200), async ({ count, bugs }) => {
        const { ids } = await searchModel(lineHunks(count), (has) => (bugs.every(has) ? 'passes' : 'fails'));
        expect(ids).toEqual(bugs.toSorted((a, b) => a - b));
      }),
      SEEDED,
    ));

  it('gives a set that mends and has none to spare, however the hunks need each other', () =>
    fc.assert(
      fc.asyncProperty(change(100), async ({ count, bugs: [bug], needs }) => {
        const outcome = (has) => (needs.some(([a, b]) => has(a) && !has(b)) ? 'dies' : has(bug) ? 'passes' : 'fails');
        const { ids } = await searchModel(lineHunks(count), outcome);
        expect(outcome((id) => ids.includes(id))).toBe('passes');
        for (const spared of ids) expect(outcome((id) => id !== spared && ids.includes(id))).not.toBe('passes');
      }),
      SEEDED,
    ));

  it('finds the bug under a test that also needs new code', () =>
    fc.assert(
      fc.asyncProperty(
        change(60),
        fc.constantFrom('dies', 'fails'),
        async ({ count, bugs: [bug, feature] }, without) => {
          const outcome = (has) => (has(feature) ? without : has(bug) ? 'passes' : 'fails');
          expect((await searchModel(lineHunks(count), outcome)).ids).toEqual([bug]);
        },
      ),
      SEEDED,
    ));

  it('doubts a hunk that mends alone what it did not mend with others', async () => {
    const doubts = async (outcome) => (await searchModel(lineHunks(8), outcome)).isDoubtful;
    expect(await doubts((isUndone) => (isUndone(2) ? 'passes' : 'fails'))).toBe(false);
    expect(await doubts((isUndone) => (isUndone(2) && !isUndone(7) ? 'passes' : 'fails'))).toBe(true);
  });

  it('names nothing where nothing mends', async () => {
    expect((await searchModel(lineHunks(30), () => 'fails')).best).toBeUndefined();
  });

  it('gives what it has when the time is up, unless that is too much to read', async () => {
    const outcome = (has) => (has(0) ? 'passes' : 'fails');
    expect(await searchModel(lineHunks(64), outcome, 4)).toMatchObject({ ranOutOfTime: true, ids: { length: 8 } });
    expect(await searchModel(lineHunks(64), outcome, 1)).toMatchObject({ ranOutOfTime: true, best: undefined });
  });
});

describe('within a hunk', () => {
  const many = (line) => Array.from({ length: 30 }, (_, n) => line(n)).join('\n');
  const mendedBy = (line) => (_, undone) => (undone.includes(line) ? 'passes' : 'fails');
  const found = async (hunks, outcome) => textOf((await searchModel(hunks, outcome)).best.edits);

  it('finds a rewritten line among lines that were only indented or added', async () => {
    const now = `if (on) {\n${many((n) => `  total += rate(${n}, ${n === 17 ? 'gross' : 'net'}, year)`)}\n}`;
    const hunks = hunksOf([many((n) => `total += rate(${n}, net, year)`), now]);
    const line = 'total += rate(17, gross, year)';
    expect(await found(hunks, mendedBy(line))).toEqual([line]);
  });

  it('goes down into a large new block, and keeps a small one whole', async () => {
    const hunks = hunksOf(['', `setUp(() => {\n${many((n) => `  if (a${n}) {\n    b${n}()\n  }`)}\n})`]);
    expect(await found(hunks, mendedBy('b9()'))).toEqual(['if (a9) {', 'b9()', '}']);
  });

  it('names a call with the new function that nothing else uses', async () => {
    const hunks = hunksOf(['', 'sub round_up {\n  int shift\n}\nsub other {\n  1\n}'], ['ceil($x)', 'round_up($x)']);
    const outcome = (_, undone) => (undone.includes('round_up($x)') ? 'passes' : 'dies');
    expect(await found(hunks, outcome)).toEqual(['round_up($x)', 'sub round_up {', 'int shift', '}']);
  });

  it('names a new function with all its calls, as undoing one of them says little', async () => {
    const parts = hunksOf(
      ['a = x;', 'a = fee(x);'],
      ['b = y;', 'b = fee(y);'],
      ['c = 1;', 'c = 2;'],
      ['', 'sub fee {\n  -1\n}'],
    );
    const { best } = await searchModel(parts, (_, undone) => (undone.includes('a = fee(x);') ? 'passes' : 'fails'));
    expect(textOf(best.edits).sort()).toEqual(['-1', 'a = fee(x);', 'b = fee(y);', 'sub fee {', '}']);
  });

  it('names a new setting with what reads it, where undoing it leaves failures', async () => {
    const parts = hunksOf(
      ['', 'sparse: false,'],
      ['a = 1;', 'a = 2;'],
      ['', 'other();\nif (!options.sparse) {\n  return;\n}'],
    );
    const probe = async (undone) => {
      const isMended = undone.some(({ id }) => id === 0);
      return { mended: new Set(isMended ? [0] : []), unmoved: new Set(isMended ? [1] : [0, 1]), broken: 0 };
    };
    const { best } = await search({ parts, goal: [0, 1], probe, weightOf: () => 1, isThorough: true });
    expect(textOf(best.edits)).toEqual(['sparse: false,', 'if (!options.sparse) {', 'return;', '}']);
  });

  it('puts back a line of moved code whose brackets were reformatted', () => {
    const parts = hunksOf(
      ['if (is_ready\n  && count > 0) {\n  go();\n}', ''],
      ['', 'if (is_ready\n\t&& count > 1\n) {\n\tgo();\n}'],
    );
    expect(rewritesInMoved(parts)).toMatchObject([{ removed: ['\t&& count > 0\n'], added: ['\t&& count > 1\n'] }]);
  });

  it('tries the slightest alteration of moved code first, and a renaming last', () => {
    const lines = [
      ['f(old)', 'f(now)'],
      ['g(old)', 'g(now)'],
      ['a = b + c', 'a = (c - d)'],
      ['x = true', 'x = false'],
    ];
    const edits = lines.map(([old, now]) => ({ removed: [old], added: [now] }));
    expect(textOf(slightestFirst(edits))).toEqual(['x = false', 'a = (c - d)', 'f(now)', 'g(now)']);
  });

  it('names deleted code with the new block that took its place', async () => {
    const parts = hunksOf(
      ['', 'other();\nif (is_home) {\n  expand_the_tilde(path);\n}'],
      ['expand_the_tilde(path);', ''],
    );
    const { best } = await searchModel(parts, (isUndone) => (isUndone(4) ? 'passes' : 'fails'));
    expect(textOf(best.edits)).toEqual(['if (is_home) {', 'expand_the_tilde(path);', '}']);
  });

  it('takes any lines apart into no more statements than there are lines', () => {
    const line = fc.constantFrom('# remark', '// remark', ' ', 'if (a) {', '  b();', '}', '} else {', 'c', '(', ')');
    const text = fc.array(line, { maxLength: 12 }).map((lines) => lines.join('\n'));
    fc.assert(
      fc.property(text, text, (old, now) => {
        const edits = hunksOf([old, now]).flat();
        expect(statementsOf(edits).length).toBeLessThanOrEqual(edits.length);
      }),
      { ...SEEDED, examples: [['', 'a();\n# one\n# two']] },
    );
  });

  it('knows blocks by indentation too, and joins the hunks of one pair of brackets', () => {
    const [python] = hunksOf(['', '# why\ndef a():\n  if b:\n    c\n  else:\n    d\ne = ")"']);
    expect(blocksOf(python).map((block) => block.length)).toEqual([6, 1]);
    const parts = joinBrackets(hunksOf(['', 'try {'], ['a', 'b'], ['', '} finally { c }']));
    expect(parts.map(textOf)).toEqual([['b'], ['try {', '} finally { c }']]);
  });
});
