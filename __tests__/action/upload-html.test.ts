import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { messages, runAction, startGitHub } from '../support/action.js';
import { tapHarness } from '../support/processes.js';
import { PASSING, project, readJson, readText, writeFiles } from '../support/project.js';
import { failingLines, LEAN } from './suites.js';

const PAGE = { history: false, 'upload-html': true };

describe.concurrent('upload-html', () => {
  test('uploads the page unzipped and redacted, with links to the lines, and links to it everywhere', async () => {
    const inputs = { ...LEAN, ...PAGE, comment: 'always', mask: 'zq7secret', 'retention-days': 3 };
    const files = { 't/a.t': failingLines(1), 't/zq7secret.t': PASSING };
    const job = await runAction({ files, event: 'pull_request', inputs });
    const page = readText(job.outputs['html-file']);
    const [{ id, name, files: uploaded, retentionDays }, ...others] = job.github.artifacts;
    expect([name, String(uploaded[name]), retentionDays, others]).toEqual(['tap-html-test.html', page, 3, []]);
    expect(page).toMatch(/href="[^"]*\/blob\/\w{40}\/t\/a\.t#L2"/);
    expect(page).not.toContain('zq7');
    expect(job.outputs['html-url']).toMatch(new RegExp(`/artifacts/${id}$`));
    expect(job.summary).toContain(`[Open the HTML report](${job.outputs['html-url']})`);
    // These two wait only so long for an upload, and then lead to the run.
    for (const text of [job.check.output.summary, job.github.comments[0].body])
      expect(text).toMatch(/\[Open the HTML report\]\(\S*\/actions\/runs\/\d+/);
  });

  test('gives look-alike jobs a page each, and no merge takes one for a report', async () => {
    const shared = { github: await startGitHub(), violations: ['conflict'] };
    const { github } = shared;
    for (const name of ['a', 'b']) await runAction({ ...shared, files: { [`t/${name}.t`]: PASSING }, inputs: PAGE });
    const pages = github.artifacts.map(({ name }) => name).filter((name) => name.endsWith('.html'));
    expect(pages).toEqual(['tap-html-test.html', expect.stringMatching(/^tap-html-test-\w{8}\.html$/)]);
    const merged = await runAction({ ...shared, job: 'merge', inputs: { ...LEAN, 'merge-artifacts': '*' } });
    expect([merged.conclusion, merged.outputs.total, merged.outputs['html-url']]).toEqual(['success', '2', '']);

    const downloads = project();
    for (const { name, files } of github.artifacts) writeFiles(join(downloads, name), files);
    await tapHarness(downloads, ['--merge-reports', '.', '--report', 'json=all.json']);
    expect(readJson(downloads, 'all.json')).toMatchObject({ status: 'PASS', totals: { files: 2 } });
  });

  test('that cannot be done is a warning that names the input', async () => {
    const env = { GITHUB_SERVER_URL: 'https://git.example.com' };
    const job = await runAction({ files: { 't/a.t': PASSING }, env, inputs: { ...LEAN, ...PAGE } });
    expect([job.conclusion, job.outputs['html-url']]).toEqual(['success', '']);
    expect(messages(job, 'warning')).toEqual([expect.stringContaining('Set upload-html to false')]);
  });
});
