import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { Parser as OtherParser } from 'tap-parser';
import { beforeAll, describe, expect, test } from 'vitest';
import { validateXML } from 'xmllint-wasm';
import { mergeReports } from '../../src/report/merge/merge.js';
import { saveReports, targetsInFolder, writeFormat } from '../../src/report/save.js';
import { TapReader } from '../../src/tap/reader.js';
import { runSuite } from '../execute/engine.js';
import { runs, tapStream } from '../support/arbitraries.js';
import { FIXTURES } from '../support/processes.js';
import { PASSING, printing, project, readJson, readText, sh, writeFiles } from '../support/project.js';

// The schemas are third-party data, so .ci/run names their folder where it has them.
const SCHEMAS = process.env.SCHEMA_DIRECTORY;

function render(results, format) {
  const pieces = [];
  writeFormat(results, format, (text) => pieces.push(text));
  return Buffer.from(pieces.join('')).toString();
}

function readBack(tap) {
  const reader = new TapReader();
  reader.write(tap);
  return reader.end();
}

async function xmlErrors(documents) {
  const xml = documents.map((contents, index) => ({ fileName: `${index}.xml`, contents }));
  // The workflow has only CTRF's, from its npm package.
  const hasSchema = SCHEMAS && existsSync(join(SCHEMAS, 'junit-10.xsd'));
  const schema = hasSchema ? { schema: readText(SCHEMAS, 'junit-10.xsd') } : { normalization: 'format' };
  return (await validateXML({ xml, ...schema })).errors;
}

const occurrences = (text, part) => text.split(part).length - 1;

const SUITE = {
  't/cart.t': `use Test::More;
subtest totals => sub {
  is 100, 107, 'adds <tax> & "duty" # 1';
  ok 1, 'sums';
  done_testing;
};
TODO: { local $TODO = 'rates'; ok 0, 'converts' }
SKIP: { skip 'no printer', 1 }
done_testing;`,
  't/dies.t': 'use Test::More tests => 2;\nok 1;\ndie "no ]]> database\\0";',
  't/flaky.t': sh('echo 1..1', 'if [ -e seen ]; then echo ok 1 - syncs; else touch seen; echo not ok 1 - syncs; fi'),
  't/skipped.t': printing('1..0 # SKIP no network'),
  't/bails.t': printing('1..1\nok 1\nBail out! enough'),
  't/waits.t': PASSING,
};

describe('the reports of a mixed run', async () => {
  const { results } = await runSuite(project(SUITE), Object.keys(SUITE), { retries: 1 });

  test('report.json', () => {
    const report = JSON.parse(render(results, 'json'));
    expect(report).toEqual(results.report);
    expect(report).toMatchObject({
      schemaVersion: 1,
      status: 'FAIL',
      totals: { files: 6, tests: 7, passed: 4, failed: 1, skipped: 1, todo: 1, flaky: 1 },
      failures: [{ test: 't/cart.t', path: ['totals'], file: 't/cart.t', line: 3, expected: '107', actual: '100' }],
    });
    expect(report.files.map(({ status }) => status)).toEqual([
      'failed',
      'failed',
      'flaky',
      'skipped',
      'failed',
      'not-run',
    ]);
  });

  test('junit.xml', async () => {
    const xml = render(results, 'junit');
    expect(await xmlErrors([xml])).toEqual([]);
    expect(xml).toContain('<testsuites tests="9" failures="1" errors="2"');
    expect(xml).toContain('name="totals › adds &lt;tax&gt; &amp; &quot;duty&quot; # 1"');
    expect(xml).toContain('at t/cart.t:3');
    expect(xml).toContain('no ]]&gt; database␀');
    const elements = ['<testsuite ', '<testcase ', '<failure ', '<error ', '<skipped', '<flakyFailure '];
    expect(elements.map((element) => occurrences(xml, element))).toEqual([6, 9, 1, 2, 2, 1]);
  });

  test('results.tap, to our parser and to another', () => {
    const tap = render(results, 'tap');
    expect(readBack(tap)).toMatchObject({
      counts: { passed: 4, failed: 3, skipped: 2, todo: 1 },
      faults: [],
      bailOutReason: undefined,
    });
    const events = OtherParser.parse(tap, { strict: true });
    expect(events.find(([name]) => name === 'complete')[1]).toMatchObject({
      ok: false,
      count: 5,
      fail: 3,
      bailout: false,
    });
    expect(JSON.stringify(events)).toContain('"at":{"file":"t/cart.t","line":3}');
  });

  test('CTRF', () => {
    const ctrf = JSON.parse(render(results, 'ctrf'));
    expect(ctrf.results.summary).toMatchObject({ tests: 9, passed: 4, failed: 3, skipped: 1, pending: 1, flaky: 1 });
    expect(ctrf.results.tests[0]).toMatchObject({
      status: 'failed',
      suite: ['t/cart.t', 'totals'],
      filePath: 't/cart.t',
      line: 3,
    });
  });

  test.runIf(SCHEMAS)('CTRF is valid', () => {
    const { $schema: _, ...schema } = readJson(SCHEMAS, 'ctrf.schema.json');
    const validate = addFormats(new Ajv({ strict: false })).compile(schema);
    validate(JSON.parse(render(results, 'ctrf')));
    expect(validate.errors).toBeNull();
  });

  test('a report that cannot be written fails the run, and stops no other', async () => {
    const cwd = project({ 'a.t': PASSING });
    const run = await runSuite(cwd, ['a.t']);
    const targets = [
      { format: 'json', file: join(cwd, 'report.json') },
      { format: 'junit', file: existsSync('/dev/full') ? '/dev/full' : cwd },
      { format: 'tap', file: join(cwd, 'a.t/results.tap') },
    ];
    expect(saveReports(run.results, targets)).toEqual([
      expect.stringContaining('junit report'),
      expect.stringContaining('a.t/results.tap'),
    ]);
    expect(readJson(cwd, 'report.json')).toMatchObject({ status: 'FAIL', totals: { passed: 1 } });
  });
});

describe('any output', () => {
  const known = readJson(FIXTURES, 'tap-cases/cases.json').map(
    ({ tap, base64 }) => tap ?? Buffer.from(base64, 'base64'),
  );
  const streams = [...known, ...fc.sample(tapStream, runs(250))];
  const cwd = project(Object.fromEntries(streams.map((stream, index) => [`${index}.tap`, stream])));
  const all = [];
  beforeAll(async () => {
    for (const index of streams.keys()) all.push((await runSuite(cwd, [`${index}.tap`])).results);
  });

  test('gives well-formed XML, with a failure or an error exactly if the run fails', async () => {
    const documents = all.map((results) => render(results, 'junit'));
    for (let start = 0; start < documents.length; start += 400)
      expect(await xmlErrors(documents.slice(start, start + 400))).toEqual([]);
    expect(documents.map((xml) => /<(failure|error) /.test(xml))).toEqual(
      all.map(({ report }) => report.status === 'FAIL'),
    );
  });

  test('gives TAP that reads back to the same totals, with a point more for a skipped or broken file', () => {
    for (const [index, results] of all.entries()) {
      const [{ counts, status }] = results.report.files;
      const failed = counts.failed || Number(status === 'failed');
      const skipped = counts.skipped + Number(status === 'skipped');
      const expected = { counts: { ...counts, failed, skipped }, faults: [], bailOutReason: undefined };
      expect(readBack(render(results, 'tap')), String(streams[index])).toMatchObject(expected);
    }
  });

  test('gives flat TAP on which prove has the same verdict', () => {
    writeFiles(
      cwd,
      Object.fromEntries(all.map((results, index) => [`flat/${index}.tap`, render(results, 'tap-flat')])),
    );
    const verdicts = `use TAP::Parser; use TAP::Parser::Aggregator;
      for (0 .. shift) { my $p = TAP::Parser->new({ source => "flat/$_.tap" }); $p->run; my $all = TAP::Parser::Aggregator->new; $all->add($_, $p); print $all->get_status, "\\n" }`;
    const { stdout } = spawnSync('perl', ['-e', verdicts, String(all.length - 1)], { cwd, encoding: 'utf8' });
    expect(stdout.trim().split('\n')).toEqual(all.map(({ report }) => report.status));
  });

  test('gives a report folder that merges back to the same report', () => {
    for (const [index, results] of all.entries()) {
      saveReports(results, targetsInFolder(join(cwd, 'folder')));
      const merged = mergeReports([join(cwd, 'folder')]);
      const { status, totals, failures, problems } = results.report;
      expect(merged.report, String(streams[index])).toMatchObject({
        status,
        totals,
        problems,
        failures: { length: failures.length },
      });
      expect(JSON.parse(render(merged, 'ctrf')).results.tests).toHaveLength(
        JSON.parse(render(results, 'ctrf')).results.tests.length,
      );
    }
  });
});
