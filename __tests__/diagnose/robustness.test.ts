import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CUT_MARK } from '../../src/base/text.js';
import { walkTap } from '../../src/tap/walk.js';
import { awkwardLine, runs, tapStream } from '../support/arbitraries.js';
import { FILLER, makeCheckout } from './checkouts.js';

const FRAGMENTS = [
  ...[
    'not ok',
    'not ok - a',
    'ok',
    '  ---',
    '  ...',
    '  at: ',
    '  stack: |',
    '  expected: ',
    '  actual: "',
    '  diff: |',
  ],
  ...[
    "# Failed test '",
    '# at t/a.t line ',
    '# got: ',
    '# expected: ',
    '    at f (t/a.t:',
    't/a.t:3: error',
    ':99',
    '3',
  ],
  ...[
    '# +--+--+',
    '# | GOT | CHECK |',
    '# | \\N{U+FFFFF} |',
    '+ actual - expected',
    '+ ',
    'File "t/a.t", line 3',
    'E   ',
  ],
  ...[
    'stack traceback:',
    'Bail out! ',
    'ERROR:t/a.t:3:f: ',
    'Node.js v20',
    '^',
    '  error:',
    '{ line: ',
    '%',
    'file://',
  ],
];
const piece = fc.oneof({ arbitrary: fc.constantFrom(...FRAGMENTS), weight: 8 }, { arbitrary: awkwardLine, weight: 1 });
const diagnostics = fc
  .array(fc.array(piece, { minLength: 1, maxLength: 2 }), { maxLength: 25, size: 'max' })
  .map((all) => all.map((pieces) => pieces.join('')).join('\n'));

describe('any output', () => {
  it('gives one diagnosis for each failing leaf, with a message and no line that is not there', () => {
    const checkout = makeCheckout({ 't/a.t': FILLER });
    const property = fc.property(tapStream, diagnostics, diagnostics, (stream, more, stderr) => {
      const stdout = `${stream}not ok\n${more}`;
      const names = [];
      walkTap(() => [Buffer.from(stdout)], { point: ({ outcome, name }) => outcome === 'failed' && names.push(name) });
      const { failures, death } = checkout.read('t/a.t', stdout, stderr);
      expect(failures.map(({ name }) => name)).toEqual(names);
      for (const { message, file, line } of [...failures, ...(death ? [death] : [])]) {
        expect(message.trim()).not.toBe('');
        expect(file === null ? line === null : file === 't/a.t' && line >= 1 && line <= 30).toBe(true);
      }
    });
    fc.assert(property, runs(1500));
  });
});

describe('large output', () => {
  const read = (stdout, stderr) => makeCheckout({ 't/a.t': FILLER }).read('t/a.t', stdout, stderr);

  it('pairs 20,000 failures of one name', () => {
    const numbers = Array.from({ length: 20_000 }, (_, index) => (index % 30) + 1);
    const stderr = numbers.map((line) => `# Failed test 'a'\n# at t/a.t line ${line}.\n`).join('');
    expect(read('not ok - a\n'.repeat(numbers.length), stderr).failures.map(({ line }) => line)).toEqual(numbers);
  });

  it('finds the place after 2 MB of values, and marks the cut', () => {
    const [failure] = read(
      `not ok\n  ---\n  actual: |\n${'    漢字😀\n'.repeat(150_000)}  at: t/a.t:3\n  ...\n`,
    ).failures;
    expect(failure.line).toBe(3);
    expect(failure.details).toContain(CUT_MARK);
  });

  it('shows both values where a diff would be too much work', () => {
    const value = (letter) => Array.from({ length: 5000 }, (_, index) => `    ${letter}${index}\n`).join('');
    const [failure] = read(`not ok\n  ---\n  expected: |\n${value('a')}  actual: |\n${value('b')}  ...\n`).failures;
    expect(failure.message).toMatch(/^expected: 'a0\n.*\n {2}actual: 'b0\n/s);
  });

  it.each([' ', '(', '[', ':1', ' at ', "'", ' line 1, <'])('gets past 300,000 times %j', (unit) => {
    const text = unit.repeat(300_000);
    const noise = `# ${text}x\n    at ${text}x\n${text}x\n`;
    const stdout = `not ok ${text}x\n${noise}not ok\n  ---\n  stack: ${text}x\n  at: t/a.t:3\n  ...\n`;
    expect(read(stdout, noise).places).toEqual([null, 't/a.t:3']);
  });
});
