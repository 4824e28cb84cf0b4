import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type AnnotationOptions, annotationsOf } from '../../src/report/findings/annotations.js';
import { CANCELLED, DIED, FLAKY, failingFiles, reportOf, times } from './markdown-samples.js';

const fallbackPath = '.github/workflows/test.yml';

function annotate(files: Parameters<typeof reportOf>[0], options: Partial<AnnotationOptions> = {}) {
  return annotationsOf(reportOf(files), { max: 500, fallbackPath, ...options });
}

function placesOf({ annotations }: ReturnType<typeof annotate>): string[] {
  return annotations.map(({ path, line }) => `${path}:${line}`);
}

test('a failing leaf is annotated at its line, with its values', () => {
  expect(annotate([{ name: 't/tax.t' }, { name: 't/cart.t', failures: [{ path: ['totals'] }] }])).toEqual({
    annotations: [
      {
        path: 't/cart.t',
        line: 14,
        lineIsKnown: true,
        level: 'failure',
        title: 'totals › adds tax',
        message: 'expected: 107\n  actual: 100',
        details: '# Failed test',
      },
    ],
    leftOut: 0,
  });
});

test('a failure in another file names the test file', () => {
  const [{ path, message }] = annotate([{ name: 't/cart.t', failures: [{ file: 't/lib/Check.pm' }] }]).annotations;
  expect(path).toBe('t/lib/Check.pm');
  expect(message).toMatch(/^expected: 107.*Reported by t\/cart.t\.$/s);
});

test('a located failure names its command only if there are others', () => {
  const command = { name: 'make check', file: null, failures: [{ file: 'src/cart.c' }] };
  expect(annotate([command]).annotations[0].message).not.toContain('make check');
  expect(annotate([command, { name: 't/a.t' }]).annotations[0].message).toContain('Reported by make check.');
});

describe('with no known line', () => {
  test('each failure goes to the top of its test file, and says so', () => {
    const { annotations } = annotate([
      { name: 't/a.t', failures: times(3, () => ({ name: '', line: null, message: '' })) },
    ]);
    expect(annotations).toHaveLength(3);
    expect(annotations[0]).toMatchObject({ path: 't/a.t', line: 1, lineIsKnown: false, title: 'unnamed test' });
    expect(annotations[0].message).toContain('The line is unknown');
  });

  test('a command’s failure goes to the fallback, and names the command', () => {
    const [{ path, message }] = annotate([{ name: 'make check', file: null, failures: [{ line: null }] }]).annotations;
    expect(path).toBe(fallbackPath);
    expect(message).toContain('make check');
  });
});

describe('a file’s own problems', () => {
  test('are one annotation, at the cause, with what came before it on standard error', () => {
    const stderr = `a warning\n${DIED.stderr}`;
    const { annotations } = annotate([{ ...DIED, stderr }]);
    expect(annotations).toMatchObject([
      { path: 'lib/Invoice.pm', line: 31, title: 't/invoice.t: died', details: stderr },
    ]);
    expect(annotations[0].message).toMatch(
      /^syntax error.*no plan found\nexited with status 255\n\nStandard error:\na warning$/s,
    );
  });

  test('do not repeat the cause as the end of standard error', () => {
    const stderr = `${DIED.cause.message}\n# Looks like your test exited with 255 just after 1.`;
    expect(annotate([{ ...DIED, stderr }]).annotations[0].message).not.toMatch(/standard error/i);
  });

  test('stand beside its failing tests', () => {
    const stderr = times(500, (number) => `noise ${number}.`).join('\n');
    const result = annotate([{ ...DIED, cause: undefined, stderr, failures: [{}] }]);
    expect(placesOf(result)).toEqual(['t/invoice.t:1', 't/invoice.t:14']);
    expect(result.annotations[0].message).toContain('noise 500.');
    expect(result.annotations[0].message).not.toContain('noise 400.');
  });

  test('are one annotation for all files that one error ended', () => {
    const victims = times(40, (number) => ({
      ...DIED,
      name: `t/${number}.t`,
      cause: { ...DIED.cause, message: `${DIED.cause.message}\nCompilation failed at t/${number}.t` },
    }));
    expect(annotate(victims).annotations).toMatchObject([{ path: 'lib/Invoice.pm', title: 't/1.t: died (40 files)' }]);
  });
});

test('a file that was running when the job was cancelled gets none', () => {
  const report = reportOf([{ ...CANCELLED, failures: [{}] }], { cancelled: true });
  expect(annotationsOf(report, { max: 500, fallbackPath })).toEqual({ annotations: [], leftOut: 0 });
});

test('a file that another’s bail-out stopped gets them for its failing tests only', () => {
  expect(placesOf(annotate([{ ...CANCELLED, failures: [{}] }]))).toEqual(['t/slow.t:14']);
});

test('a flaky file’s first failure is a warning at its line', () => {
  const [annotation] = annotate([FLAKY]).annotations;
  expect(annotation).toMatchObject({ path: 't/queue.t', line: 22, level: 'warning', title: 'drains in time (flaky)' });
  expect(annotation.message).toMatch(/^expected: 107.*passed when the file ran again/s);
});

test('failures at one line are one annotation that lists them', () => {
  const failures = [
    { name: 'row 1' },
    { name: 'row 2' },
    { name: 'row 3', message: 'other' },
    { name: 'row 4', line: 15 },
  ];
  const { annotations } = annotate([{ name: 't/cart.t', failures }]);
  expect(annotations.map(({ title }) => title)).toEqual(['row 1 (3 failures)', 'row 4']);
  expect(annotations[0].message).toBe(
    'expected: 107\n  actual: 100\n\n3 failures at this line:\n- row 1: expected 107, actual 100\n- row 2: expected 107, actual 100\n- row 3: other',
  );
});

describe('merged legs', () => {
  const onLegs = (make: (leg: string) => object) =>
    ['a', 'b', 'c'].map((leg) => ({ name: 't/cart.t', leg, ...make(leg) }));

  test.each([14, null])('share one annotation for a failure at line %s', (line) => {
    const { annotations } = annotate(onLegs(() => ({ failures: [{ line }] })));
    expect(annotations).toMatchObject([{ title: 'adds tax' }]);
    expect(annotations[0].message).toContain('Failed on all 3 legs: a; b; c.');
  });

  test('share it even where their messages differ, and keep each', () => {
    const { annotations } = annotate(
      onLegs((leg) => ({ failures: leg === 'b' ? [] : [{ message: `got HASH(0x${leg})` }] })),
    );
    expect(annotations.map(({ message }) => message)).toEqual([
      'got HASH(0xa)\n\nBut on c:\ngot HASH(0xc)\n\nFailed on a; c.',
    ]);
  });

  test('do not mix up a repeated failure with a repeated leg', () => {
    expect(annotate(onLegs(() => ({ failures: [{}, {}] }))).annotations).toMatchObject([
      { title: 'adds tax (2 failures)' },
    ]);
  });
});

describe('when the limit cuts', () => {
  test('the rest are spread over files', () => {
    const result = annotate(failingFiles(3, 10), { max: 4 });
    expect(placesOf(result)).toEqual(['t/1.t:1', 't/1.t:2', 't/2.t:1', 't/3.t:1']);
    expect(result.leftOut).toBe(26);
  });

  test('changed files come first', () => {
    const result = annotate(failingFiles(3, 2), { max: 4, changedFiles: new Set(['t/3.t']) });
    expect(placesOf(result)).toEqual(['t/3.t:1', 't/3.t:2', 't/1.t:1', 't/2.t:1']);
  });

  test('a warning never takes a failure’s place', () => {
    const result = annotate([FLAKY, ...failingFiles(1, 2)], { max: 2, changedFiles: new Set([FLAKY.name]) });
    expect(placesOf(result)).toEqual(['t/1.t:1', 't/1.t:2']);
  });

  test.each([0, 500])('20,000 failures give %i annotations', (max) => {
    const { annotations, leftOut } = annotate(failingFiles(5000, 4), { max });
    expect([new Set(annotations.map(({ path }) => path)).size, leftOut]).toEqual([max, 20_000 - max]);
  });
});

test('any text stays within GitHub’s limits, and leaves room for what we add', () => {
  const piece = fc.string({
    unit: fc.constantFrom('a', 'é', '日', '😀', '\ud800', '\udc00', '\0', '\n', ' ', '\x1b[1m'),
    maxLength: 4,
  });
  const anyText = fc
    .tuple(piece, piece, fc.constantFrom(1, 130, 30_000))
    .map(([start, unit, count]) => start + unit.repeat(count));
  const property = fc.property(anyText, anyText, (name, said) => {
    const failures = [
      { name, message: said, details: said, line: null },
      { name, message: said },
      { name: `${name}!`, message: said },
    ];
    const problems = [{ kind: 'bail-out', message: said } as const];
    const { annotations } = annotate([{ name: 't/a.t', leg: name, failures, problems, stderr: name }]);
    expect(annotations).toHaveLength(3);
    for (const { title, message, details, lineIsKnown } of annotations) {
      expect(title).toMatch(/^[^\n]{1,255}$/);
      expect(message.trim()).not.toBe('');
      expect(Math.max(Buffer.byteLength(message), Buffer.byteLength(details))).toBeLessThanOrEqual(64_000);
      expect(/[\p{Surrogate}\0\x1b]/u.test(title + message + details)).toBe(false);
      expect(message.includes('The line is unknown')).toBe(!lineIsKnown);
    }
  });
  fc.assert(property, { seed: 20_260_101, numRuns: 60 });
});

test('a long title keeps the test’s own name', () => {
  const [{ title }] = annotate([{ name: 't/a.t', failures: [{ path: ['😀'.repeat(300)] }] }]).annotations;
  expect(title).toMatch(/^😀+…😀+ › adds tax$/u);
});
