import { join } from 'node:path';
import { expect, test } from 'vitest';
import { redactReport, redactResults } from '../../src/report/redaction/redact-report.js';
import { Redactor } from '../../src/report/redaction/redactor.js';
import { indexFailures } from '../../src/report/report.js';
import { FIXTURES, tapHarness } from '../support/processes.js';
import { project, readJson, readText, sh } from '../support/project.js';

const stored = () => readJson(FIXTURES, 'stored/report-1/report.json');
const without = (report, ...secrets) => redactReport(report, new Redactor(secrets).redact);

function failingIn(...names) {
  const { files, failures, ...rest } = stored();
  const source = { startLine: 1, lines: ['code'], marked: 0 };
  return {
    ...rest,
    files: names.map((name) => ({ ...files[0], name, file: name })),
    failures: names.map((name, line) => ({ ...failures[0], test: name, file: name, line: line + 1, source })),
    culprits: [{ changes: names.map((file) => ({ file, startLine: 1, endLine: 1 })), files: names }],
  };
}

test('a report without secrets stays the same object, and one with them is not changed', () => {
  const report = failingIn('zq7.t');
  expect(without(report, 'not in there')).toBe(report);
  without(report, 'zq7');
  expect(report).toEqual(failingIn('zq7.t'));
});

test('every text is covered, also in fields of the future, and no word of our own', () => {
  const report = { ...stored(), later: [{ deep: ['a zq7'] }], origin: { leg: { kind: 'zq7', file: 'zq7' } } };
  const redacted = without(report, 'zq7', 'FAIL', 'failed', 'plan', 'exit', report.startedAt);
  expect(redacted).toMatchObject({ status: 'FAIL', startedAt: report.startedAt, later: [{ deep: ['a ***'] }] });
  expect(redacted.origin.leg).toEqual({ kind: '***', file: '***' });
  const words = ({ files }) => files.map(({ status, problems }) => [status, problems.map(({ kind }) => kind)]);
  expect(words(redacted)).toEqual(words(report));
});

test('names stay distinct and tied to their failures, and places in them become unknown', () => {
  const report = without(failingIn('zq7one.t', '***.t', 'zq7two.t'), 'zq7one', 'zq7two');
  const names = ['***.t (2)', '***.t', '***.t (3)'];
  expect(report.files.map(({ name, file }) => [name, file])).toEqual([
    [names[0], null],
    [names[1], '***.t'],
    [names[2], null],
  ]);
  const places = report.files.map((file) => indexFailures(report)(file).map(({ line, source }) => [line, !source]));
  expect(places).toEqual([[[null, true]], [[2, false]], [[null, true]]]);
  expect(report.culprits).toEqual([{ changes: [{ file: '***.t', startLine: 1, endLine: 1 }], files: names }]);
  expect(without(report, 'zq7one', 'zq7two')).toBe(report);
});

test('a patch that held a secret is marked as altered', () => {
  const { culprits } = without({ ...stored(), culprits: [{ patch: '+zq7' }, { patch: '+safe' }] }, 'zq7');
  expect(culprits).toEqual([{ patch: '+***', isPatchAltered: true }, { patch: '+safe' }]);
});

test('a renamed file still finds its output', () => {
  const report = failingIn('zq7.t');
  const outputs = new Map([[report.files[0], 'its output']]);
  const results = redactResults({
    report,
    redact: new Redactor(['zq7']).redact,
    outputOf: (file) => outputs.get(file),
  });
  expect(results.outputOf(results.report.files[0])).toBe('its output');
});

test("a mask counts everywhere, also one from a file's earlier attempt or from a later file", async () => {
  const cwd = project({
    't/a.t': sh('echo 1..1', 'echo "not ok 1 - zq7first zq7last"', 'echo "# zq7first zq7last" >&2'),
    't/b.t': sh(
      'echo 1..1',
      'if [ -f ran ]; then echo "ok 1 - zq7first"; exit; fi',
      'touch ran; echo "::add-mask::zq7first"; echo "not ok 1"',
    ),
    't/c.t': sh('echo "::add-mask::zq7last" >&2', 'echo 1..1', 'echo ok 1'),
  });
  await tapHarness(cwd, ['--retries', '1', '--report-directory', 'out']);
  expect(readJson(cwd, 'out/report.json').files.map(({ status }) => status)).toEqual(['failed', 'flaky', 'passed']);
  for (const name of ['report.json', 'results.tap', 'junit.xml', 'summary.md', 'report.html'])
    expect(readText(join(cwd, 'out', name))).not.toContain('zq7');
});
