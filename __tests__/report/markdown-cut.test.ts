import fc from 'fast-check';
import { expect, test } from 'vitest';
import { renderSummary } from '../../src/report/markdown/summary.js';
import { isBalanced, pageOf } from './markdown-page.js';
import { DIED, FLAKY, failingFiles, reportOf, times } from './markdown-samples.js';

const CHECK = 65_535;
const JOB_SUMMARY = 1_048_576;
const artifact = {
  artifactName: 'tap-results',
  artifactUrl: 'https://github.com/acme/widgets/actions/runs/1/artifacts/2',
};
const greenFiles = (count: number) => times(count, (number) => ({ name: `t/green${number}.t` }));

test.each([CHECK, JOB_SUMMARY])(
  '20,000 failures in 5,000 files fill %i bytes, and the rest are counted',
  (maxBytes) => {
    const summary = renderSummary(reportOf(failingFiles(5000, 4)), { maxBytes, ...artifact });
    expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(maxBytes);
    expect(Buffer.byteLength(summary)).toBeGreaterThan(maxBytes - 1000);
    const shown = summary.match(/\*\*check /g).length;
    expect(summary).toContain(`${20_000 - shown} failures`);
    expect(summary).toContain('4992 more files failed (not shown)');
    expect(summary).toContain(`(${artifact.artifactUrl})`);
  },
);

test('every file shows a failure before any shows a second', () => {
  const flood = { name: 't/flood.t', failures: times(5000, (line) => ({ name: `flood ${line}`, line })) };
  const summary = renderSummary(reportOf([flood, ...failingFiles(100, 1)]), { maxBytes: CHECK });
  expect(summary.match(/\*\*check 1 of/g)).toHaveLength(100);
  expect(summary).toMatch(/4998 more failures in this file \(\d+ shown\)/);
});

test('green rows and a flood of warnings give way to failures', () => {
  const warnings = times(5000, (number) => `warning ${number}`);
  const summary = renderSummary(reportOf([...greenFiles(5000), ...failingFiles(30, 3)], { warnings }), {
    maxBytes: CHECK,
  });
  expect(summary.match(/\*\*check /g)).toHaveLength(90);
  expect(summary).toMatch(/Left out for lack of room:\*\* \d+ notes, 5000 table rows\./);
  expect(summary).toContain('The full results are in report.json');
});

test('64 KB of multibyte text is cut between characters, and crowds out no other failure', () => {
  const huge = { name: 't/huge.t', failures: [{ message: '日😀'.repeat(9362) }] };
  const summary = renderSummary(reportOf([huge, ...failingFiles(3, 3)]), { maxBytes: CHECK, ...artifact });
  const page = pageOf(summary);
  expect(page.blocks[0]).toMatch(/^(日😀)+日?\[… cut\]$/u);
  expect(page.text.match(/check \d of/g)).toHaveLength(9);
  expect(page.text).toContain('1 long text. The full results are in the artifact tap-results.');
});

test('what fits is not cut', () => {
  const report = reportOf([...failingFiles(12, 9), ...greenFiles(20), DIED, FLAKY]);
  const whole = renderSummary(report);
  expect(renderSummary(report, { maxBytes: CHECK })).toBe(whole);
});

test('at any limit the summary fits, keeps its first line and closes its markup', () => {
  const long = { name: 't/長い.t', failures: times(9, () => ({ message: '```\n</details>é\n'.repeat(30) })) };
  const report = reportOf([long, ...failingFiles(14, 2), ...greenFiles(10), DIED, FLAKY], {
    warnings: ['mind <this>'],
  });
  const whole = renderSummary(report, artifact);
  const property = fc.property(fc.integer({ min: 400, max: Buffer.byteLength(whole) - 1 }), (maxBytes) => {
    const summary = renderSummary(report, { maxBytes, ...artifact });
    expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(maxBytes);
    expect(summary.split('\n')[0]).toBe(whole.split('\n')[0]);
    const page = pageOf(summary);
    expect(isBalanced(page.tags)).toBe(true);
    expect(page.unfoldedText).toMatch(/Left out.*The full results are in the artifact/);
  });
  fc.assert(property, { seed: 20_260_101, numRuns: 40 });
});

test.each([0, 20, 100, 200])('a limit of %i bytes, too small for a summary, still holds', (maxBytes) => {
  const summary = renderSummary(reportOf(failingFiles(3, 3)), { maxBytes, ...artifact });
  expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(maxBytes);
});
