import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { visible, visibleLine } from '../../src/report/findings/excerpt.js';
import { cell, codeBlock, command, sentence, text } from '../../src/report/markdown/escape.js';
import { renderSummary } from '../../src/report/markdown/summary.js';
import { isBalanced, pageOf } from './markdown-page.js';
import { failureOf, reportOf } from './markdown-samples.js';

const MARKUP = [
  ...['<main>', '</details>', '</pre>', '<!--', '-->', ']]>', '&amp;', '&#64;', '<img src=x>', '[^1]', '[x]: y'],
  ...['|', '\\|', '\\\\|', '\\', '`', '``', '```', '~~~', '*a*', '**', '_a_', '__', '~a~', '# a', '> a', '[ ]'],
  ...['- a', '+ a', '1. a', '2)', '---', '===', '![](https://a.test/b.png)', '[a](b)', '](', '[!NOTE]'],
  ...['@someone', '@org/team', '#12', 'a/b#12', 'GH-12', ':smile:', 'A::dog::B', '$x$', '$$', '9fceb02d'],
  ...['https://a.test', 'www.a.test', 'a@b.test', 'mailto:a@b.test'],
];
const BLANKS = [' ', '  ', '    ', '\t', '\n', '\n\n', '\r', '\r\n', '\u00a0', '\u2028'];
const OTHERS = ['a', 'é', '日', '1', '😀', '\0', '\x07', '\x1b[31m', '\ud800', ...'.,;:\'"()%+=?!/_-'];
const anyText = fc.string({
  unit: fc.constantFrom(...MARKUP, ...BLANKS, ...OTHERS, ...OTHERS),
  minLength: 1,
  maxLength: 6,
});
const anyLine = anyText.filter((raw) => visibleLine(raw) !== '');
const SEEDED = { seed: 20_260_101, numRuns: 400, examples: MARKUP.map((raw): [string] => [raw]) };

/** What GitHub turns into a mention, a reference, an emoji or a formula after rendering. */
const LIVE = /[@#$]|:[\w+-]+:|gh-\d|\b[\da-f]{7,40}\b/i;

function expectInert(page: ReturnType<typeof pageOf>, around: string[]): void {
  expect(page.tags.filter((tag) => !/^\/|^code$/.test(tag))).toEqual(around);
  expect(page.textOutsideCode).not.toMatch(LIVE);
}

describe('any text shows as written, and does nothing', () => {
  test.each([
    ['a paragraph', (raw: string) => text(raw), ['p']],
    ['a heading', (raw: string) => `### ${text(raw)}`, ['h3']],
    ['bold', (raw: string) => `**${text(raw)}**`, ['p', 'strong']],
    ['a sentence', (raw: string) => sentence(raw), ['p']],
  ])('in %s', (_, write, around) => {
    const property = fc.property(anyLine, (raw) => {
      const page = pageOf(write(raw));
      expect(page.text).toBe(visibleLine(raw));
      expectInert(page, around);
    });
    fc.assert(property, SEEDED);
  });

  test('in a cell', () => {
    const property = fc.property(anyLine, (raw) => {
      const page = pageOf(`| ${cell(raw)} | b |\n| - | - |\n`);
      expect(page.rows).toEqual([[visibleLine(raw), 'b']]);
      expectInert(page, ['table', 'thead', 'tr', 'th', 'th']);
    });
    fc.assert(property, SEEDED);
  });

  test('in a block', () => {
    const property = fc.property(anyLine, (raw) => {
      const page = pageOf(`${codeBlock(raw)}after`);
      expect(page.blocks).toEqual([visible(raw)]);
      expectInert(page, ['pre', 'p']);
    });
    fc.assert(property, SEEDED);
  });

  test('in every field of a report', () => {
    const summaryWith = (raw: string): string => {
      const [name, leg] = [`t/${raw}.t`, `on ${raw}`];
      const failure = { path: [raw], name: raw, message: `a${raw}`, file: 't/a.t' };
      const problems = [{ kind: 'bail-out' as const, message: raw }];
      const cause = { message: `a${raw}`, file: null, line: null };
      const files = [
        {
          name,
          leg,
          failures: [failure],
          problems,
          cause,
          stderr: `b${raw}`,
          rerun: visibleLine(raw),
          todoPassed: [raw],
        },
        { name, leg: 'other', firstAttempt: { failures: [failureOf(failure)], problems } },
        { name: 't/skip.t', leg, status: 'skipped' as const, skipReason: raw },
      ];
      const remark = `see ${visibleLine(raw)}`;
      return renderSummary(reportOf(files, { problems: [remark], warnings: [remark] }), {
        notes: [remark],
        artifactName: raw,
      });
    };
    const structureOf = (page: ReturnType<typeof pageOf>): string[] => page.tags.filter((tag) => !tag.endsWith('code'));
    const harmless = pageOf(summaryWith('x'));
    const property = fc.property(anyLine, (raw) => {
      const page = pageOf(summaryWith(raw));
      expect(structureOf(page)).toEqual(structureOf(harmless));
      expect(isBalanced(page.tags)).toBe(true);
      expect(page.links).toEqual(harmless.links);
      expect(page.textOutsideCode).not.toMatch(LIVE);
    });
    fc.assert(property, { ...SEEDED, numRuns: 120 });
  });

  test('in the source, the title and the rows of an entry', () => {
    const property = fc.property(anyLine, (raw) => {
      const layout = raw.length % 4;
      const source = { startLine: 14, lines: [`a${raw}`], marked: 0 };
      const messages = (row) => ['same', `expected: ${raw}.\n  actual: ${row}`, `${row}${raw}`, `${row}\n${raw}`];
      const failures = ['', raw, `${raw} › ${raw}`].map((name, row) => ({
        name,
        source,
        message: messages(row)[layout],
      }));
      const elsewhere = { name: `t/${raw}.t`, failures: failures.map((each) => ({ ...each, file: 't/a.t' })) };
      const page = pageOf(
        renderSummary(
          reportOf([
            { name: 't/a.t', failures },
            { ...elsewhere, rerun: 'again' },
          ]),
        ),
      );
      expect(isBalanced(page.tags)).toBe(true);
      expect(page.links).toEqual(['t/a.t#L14']);
      expect(page.textOutsideCode).not.toMatch(LIVE);
    });
    fc.assert(property, { ...SEEDED, numRuns: 120 });
  });
});

test.each(['t/01-basic_usage.t', 'adds tax (20%), rounds up', "it's 日本語: café", 'totals › parse() = 1'])(
  '%s stays readable in the raw Markdown',
  (name) => {
    expect([text(name), cell(name), sentence(name)]).toEqual([name, name, name]);
  },
);

test('only the unusual words of a sentence become code', () => {
  expect(sentence('No file matches xt/*.t in attempt 2.')).toBe('No file matches `xt/*.t` in attempt 2.');
});

test('control characters get a picture, and colour codes go', () => {
  expect(pageOf(text('a\0b\x07\r\x1b[31mc\nd\ud800')).text).toBe('a␀b␇␍c␊d\ufffd');
});

test('a block needs no fence longer than GitHub can count', () => {
  const raw = `${'`'.repeat(300)}\n\n</pre>@someone &lt;`;
  expect(codeBlock(raw)).toMatch(/^<pre>/);
  expect(pageOf(codeBlock(raw)).blocks).toEqual([raw]);
});

test('a command of several lines can still be copied', () => {
  expect(pageOf(`Run: ${command("prove 't/a\nb.t'")}`).blocks).toEqual(["prove 't/a\nb.t'"]);
});
