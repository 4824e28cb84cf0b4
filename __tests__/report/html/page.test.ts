import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { mergeReports } from '../../../src/report/merge/merge.js';
import { saveReports } from '../../../src/report/save.js';
import { openPage, shown } from '../../support/browser.js';
import { FIXTURES, tapHarness } from '../../support/processes.js';
import { PASSING, printing, project, readJson, readText, sh } from '../../support/project.js';
import { folder, resultsOf } from '../merge/parts.js';

const SOURCE = 'https://example.com/o/r/blob/abc';
const SUITE = {
  't/cart/totals.t': `use Test::More;
subtest totals => sub {
    pass 'sums prices';
    is 'total 100 EUR', 'total 107 EUR', 'adds tax';
};
is "one\\nzwei words\\nthree", "one\\ntwo words\\nthree", 'prints a bill';
done_testing;
`,
  't/dies.t': "use Test::More tests => 1;\ndie 'no database';\n",
  't/flaky.t': sh('echo 1..1', 'if [ -f ran ]; then echo "ok - wobbles"; else touch ran; echo "not ok - wobbles"; fi'),
  't/mixed.t': printing('1..3\nok 1 - a needle\nok 2 - later # SKIP no network\nnot ok 3 - planned # TODO soon'),
  't/plain.t': PASSING,
};

/** Writes the page of some results, and gives its path. */
function pageOf(results, summary = {}) {
  const file = join(project(), 'report.html');
  expect(saveReports(results, [{ format: 'html', file }], { summary })).toEqual([]);
  return file;
}

describe('the page of a run', () => {
  const cwd = project(SUITE);
  const file = join(cwd, 'out/report.html');
  beforeAll(() => tapHarness(cwd, ['-r', '-j2', '--retries', '1', '--report-directory', 'out']));
  const row = (page, name) => page.locator('.file', { has: page.getByText(name, { exact: true }) });

  test('has the failures first, with what differs in their values marked, also without its script', async () => {
    const page = await openPage(file, { javaScriptEnabled: false });
    expect(await page.title()).toMatch(/^FAIL: 2 failed, 4 passed, 1 skipped, 1 todo/);
    await shown(page, 'h2').toEqual(['Failures', 'Files', 'Timeline']);
    await shown(page, '.title').toEqual(['totals › adds tax', 'prints a bill', 'The file failed: died', 'wobbles']);
    await shown(page, '.failure .place:not(.note)').toEqual(
      expect.arrayContaining(['t/cart/totals.t:4', 't/cart/totals.t:6', 't/dies.t:2']),
    );
    await shown(page, '.expected mark').toEqual(['107', 'two']);
    await shown(page, '.actual mark').toEqual(['100', 'zwei']);
    await shown(page, 'form, button').toEqual([]);
  });

  test("lists a file's subtests and output, and leads from a failing test to its failure", async () => {
    const page = await openPage(file);
    await row(page, 'totals.t').locator('summary').click();
    await shown(page, '.tests span, .tests a').toEqual(['totals', 'sums prices', 'adds tax', 'prints a bill']);
    await page.getByText('Output', { exact: true }).click();
    await shown(page, '.file pre').toEqual([expect.stringContaining('not ok 2 - prints a bill')]);
    await page.getByRole('link', { name: 'prints a bill' }).click();
    await shown(page, ':focus .title').toEqual(['prints a bill']);
  });

  test.each([
    ['NEEDLE', ['mixed.t'], [], ['a needle']],
    ['cart sums', ['totals.t'], [], ['totals', 'sums prices']],
    ['no database', ['dies.t'], ['The file failed: died'], []],
    ['plain', ['plain.t'], [], []],
    ['nothing like it', [], [], []],
  ])('finds "%s" in paths, tests and messages', async (query, files, failures, tests) => {
    const page = await openPage(file);
    await page.getByRole('searchbox').fill(query);
    await shown(page, '#matches').toEqual([expect.stringContaining(`${files.length} of 5 files`)]);
    await shown(page, '.file b').toEqual(files);
    await shown(page, '.title').toEqual(failures);
    await shown(page, '.tests span').toEqual(tests);
    await page.getByRole('searchbox').fill('');
    await shown(page, '.file b').toHaveLength(5);
    await shown(page, '.tests span').toEqual([]);
  });

  test('filters by status, and drops the filter for a link to what it hides', async () => {
    const page = await openPage(file);
    await page.getByRole('radio', { name: 'Flaky' }).check();
    await shown(page, '.file b, .title').toEqual(['wobbles', 'flaky.t']);
    await page.getByRole('radio', { name: 'Skipped' }).check();
    await row(page, 'mixed.t').locator('summary').click();
    await shown(page, '.tests li').toEqual(['laterno network']);
    await page.locator('#timeline ol').getByRole('link', { name: 't/dies.t' }).first().click();
    await shown(page, ':focus b').toEqual(['dies.t']);
  });

  test('is usable by keyboard alone', async () => {
    const page = await openPage(file);
    for (const key of 'jjjk') await page.keyboard.press(key);
    await shown(page, ':focus .title').toEqual(['prints a bill']);
    await page.keyboard.type('/mixed');
    await page.keyboard.press('Tab');
    await page.keyboard.press('ArrowLeft');
    await shown(page, 'label:has(:checked)').toEqual(['Todo 1']);
    await page.keyboard.press('Tab');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await shown(page, '.tests span').toEqual(['planned']);
  });

  test('draws every attempt in the lane of its job', async () => {
    const page = await openPage(file);
    const spans = readJson(cwd, 'out/report.json').files.flatMap(({ timeline }) => timeline);
    expect([spans.length, new Set(spans.map(({ slot }) => slot)).size]).toEqual([8, 2]);
    await shown(page, '.lane:has(svg) > span').toEqual(['Job 1', 'Job 2']);
    expect([await page.locator('svg.failed').count(), await page.locator('svg.flaky').count()]).toEqual([5, 1]);
  });

  test('follows the colour scheme, can be switched, and fits a phone', async () => {
    const page = await openPage(file, { colorScheme: 'dark', viewport: { width: 340, height: 700 }, hash: '#file-1' });
    const isDark = () => page.evaluate('getComputedStyle(document.body).backgroundColor !== "rgb(255, 255, 255)"');
    expect(await isDark()).toBe(true);
    await page.getByRole('button', { name: 'light and dark' }).click();
    expect(await isDark()).toBe(false);
    await shown(page, '.tests a').toHaveLength(2);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(340);
  });

  test('copies the command that runs a file again', async () => {
    const page = await openPage(file, { permissions: ['clipboard-read', 'clipboard-write'] });
    await page.getByRole('button', { name: 'Copy the command' }).first().click();
    await shown(page, '.copy').toContain('Copied');
    expect(await page.evaluate('navigator.clipboard.readText()')).toBe(readJson(cwd, 'out/report.json').files[0].rerun);
  });
});

test("tests' text stays text and has no secret, and the policy stops any other script", async () => {
  const text = `</pre></script><img src=x onerror="alert(1)"> &amp; <!-- '`;
  const name = `t/${text.replaceAll('/', '')}.t`;
  const tap = [`# Subtest: ${text}`, `    not ok 1 - ${text}`, '    1..1', `not ok 1 - ${text}`];
  const cwd = project({ [name]: printing([...tap, `ok 2 - \x1b[1mzq7secret\x07 # SKIP ${text}`, '1..2'].join('\n')) });
  const { stdout } = await tapHarness(cwd, ['--report', 'html=-', '--report', 'html=page.html'], {
    env: { A_TOKEN: 'zq7secret' },
  });
  expect(stdout).toBe(readText(cwd, 'page.html'));
  const page = await openPage(join(cwd, 'page.html'), { hash: '#file-1' });
  await shown(page, '.title, .file b').toEqual([`${text} › ${text}`, name.slice(2)]);
  await shown(page, '.tests span, .tests a, .tests li > small:not(:empty)').toEqual([text, text, '***␇', text]);
  expect(await page.content()).not.toMatch(/zq7|<img src=x onerror="/);
  expect(await page.locator('img').count()).toBe(0);

  await expect(page.addScriptTag({ content: 'document.title = "ran"' })).rejects.toThrow();
  expect(await page.title()).toMatch(/^FAIL/);
  page.faults.length = 0;
});

test('source and culprits are shown, with links to their lines and to each other', async () => {
  const investigation = { finding: 'culprit', reason: 'One change breaks it.' };
  const results = resultsOf({ 't/a b.t': { status: 'failed', investigation } });
  const source = { startLine: 6, lines: ['  my $sum;', '  is $sum, 3;'], marked: 1 };
  const failures = [{ ...results.report.failures[0], file: 't/a b.t', line: 7, source }];
  const patch = 'diff --git a/lib/A.pm b/lib/A.pm\n--- a/lib/A.pm\n+++ b/lib/A.pm\n@@ -3 +3 @@\n-$a - $b\n+$a + $b\n';
  const changes = ['lib/A.pm', '../out'].map((file) => ({ file, startLine: 3, endLine: 4 }));
  const report = { ...results.report, failures, culprits: [{ changes, patch, failures: [0], files: ['t/a b.t'] }] };
  const page = await openPage(pageOf({ ...results, report }, { sourceUrl: SOURCE }));

  const links = await page.locator('a.place').evaluateAll((all) => all.map(({ href }) => href));
  expect(links).toEqual([`${SOURCE}/lib/A.pm#L3-L4`, `${SOURCE}/t/a%20b.t#L7`]);
  await shown(page, '.marked[data-line="7"], .reason').toEqual(['One change breaks it.', 'is $sum, 3;\n']);
  await page.getByRole('link', { name: 'the change that broke it' }).click();
  await shown(page, ':target h3, :target .removed, :target .added').toEqual([
    'Undoing this change makes 1 failing test in t/a b.t pass',
    '-$a + $b\n',
    '+$a - $b\n',
  ]);
  expect(await page.locator('.culprit .command pre').textContent()).toBe(patch);
});

test('after a merge, the legs stand side by side', async () => {
  const timeline = [{ startMs: 50, durationMs: 50, slot: 0 }];
  const linux = folder('linux', { 'a.t': 'passed', 'b.t': { status: 'passed', timeline } });
  const mac = folder('mac', { 'b.t': { status: 'failed', timeline } }, { problems: ['the disk is full'] });
  const page = await openPage(pageOf(mergeReports([linux, mac])), { hash: '#file-2' });
  await shown(page, '.problems li').toEqual(['mac: the disk is full']);
  await shown(page, 'th[scope=col]').toEqual(['linux', 'mac']);
  await shown(page, 'tbody th, tbody td').toEqual(
    [/^b.t/, /^1 passed/, /^1 failed/, /^a.t/, /^1 passed/, /^not on/].map((cell) => expect.stringMatching(cell)),
  );
  await shown(page, '.file h4').toEqual(['linux', 'mac']);
  await shown(page, '.part').toEqual(['linux', 'mac'].map((leg) => `${leg}: 1 job, busy for 50% of 100 ms`));
});

test('a stored report of version 1 and an empty run have pages too', async () => {
  const stored = mergeReports([join(FIXTURES, 'stored/report-1')]);
  expect(await (await openPage(pageOf(stored))).locator('.file').count()).toBe(stored.report.files.length);
  await shown(await openPage(pageOf(resultsOf({}))), '.badge, #files p').toEqual([
    'NOTESTS',
    'There are no test files.',
  ]);
});
