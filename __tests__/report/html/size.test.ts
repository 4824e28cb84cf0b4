import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { saveReports } from '../../../src/report/save.js';
import { openPage, shown } from '../../support/browser.js';
import { project, readText } from '../../support/project.js';
import { resultsOf } from '../merge/parts.js';

const LIMIT = 5_000_000;
const noise = (seed, length) => createHash('shake256', { outputLength: length }).update(`${seed}`).digest('base64url');

/** A run of `count` files with `points` each, whose names do not compress. Those that `fails` picks fail their first. */
function pageOf({ count, points, fails, nameOf = (index) => `t/${index % 50}/${index}.t`, message = '' }) {
  const outcomes = Array.from({ length: count }, (_, index) => {
    const failed = Number(fails(index));
    const timeline = [{ startMs: index * 10, durationMs: 40, slot: index % 4 }];
    const counts = { passed: points - failed, failed, skipped: 0, todo: 0 };
    return [nameOf(index), { status: failed ? 'failed' : 'passed', counts, timeline }];
  });
  const { report, redact } = resultsOf(Object.fromEntries(outcomes));
  let bytesRead = 0;
  const outputOf = ({ name, status }) =>
    function* () {
      yield Buffer.from(`1..${points}\n${status === 'failed' ? 'not ' : ''}ok - first of ${name}\n`);
      for (let done = 1; done < points; done += 1000) {
        const names = noise(name + done, 24 * Math.min(1000, points - done));
        bytesRead += names.length;
        yield Buffer.from(names.replace(/.{32}/g, 'ok - $&\n'));
      }
    };
  const file = join(project(), 'report.html');
  const failures = report.failures.map((failure) => ({ ...failure, message, details: message }));
  expect(saveReports({ report: { ...report, failures }, redact, outputOf }, [{ format: 'html', file }])).toEqual([]);
  expect(statSync(file).size).toBeLessThanOrEqual(LIMIT);
  return { file, bytesRead };
}

test('5,000 files with a million points fit, with every file, and the tests of those that failed', async () => {
  const { file, bytesRead } = pageOf({ count: 5000, points: 200, fails: (index) => index === 4999 });
  expect(bytesRead).toBeLessThan(8_000_000);
  const page = await openPage(file, { hash: '#file-5000' });
  expect(await page.locator('.file').count()).toBe(5000);
  await shown(page, '.tests a').toEqual(['first of t/49/4999.t']);
  await shown(page, 'footer .left-out').toEqual([expect.stringMatching(/lack of room: \d{6} tests/)]);
  await page.getByRole('link', { name: 'Files' }).click();
  await page.getByRole('searchbox').fill('/4998.t');
  await shown(page, '#matches').toEqual([expect.stringMatching(/^1 of 5000.*not listed were not searched/)]);
  await page.locator('#file-4999 > summary').click();
  await shown(page, '.file .left-out').toEqual([expect.stringContaining('The tests of this file are left out')]);
});

test('of one huge file, the start is listed, a piece at a time', async () => {
  const { file, bytesRead } = pageOf({ count: 1, points: 1_000_000, fails: () => false });
  expect(bytesRead).toBeLessThan(2_000_000);
  const page = await openPage(file, { hash: '#file-1' });
  await page.getByRole('button', { name: 'Show more' }).click();
  expect(await page.locator('.tests .mark').count()).toBe(600);
  await shown(page, '.file .left-out').toEqual([expect.stringMatching(/^The last 9\d{5} of 1000000 tests/)]);
});

test('any number of failures, files and folders fits, and what is left out is counted', () => {
  const nameOf = (index) => `${noise(index, 30)}/${'"'.repeat(30)}/${index}.t`;
  const { file } = pageOf({ count: 12_000, points: 2, fails: () => true, nameOf, message: '"'.repeat(9000) });
  const page = readText(file);
  for (const [noun, element] of Object.entries({ failures: 'failure', files: 'file' })) {
    const leftOut = Number(new RegExp(`lack of room: (\\d+) ${noun}\\.`).exec(page)[1]);
    expect(leftOut + page.split(`<details class="${element}" `).length - 1).toBe(12_000);
  }
});
