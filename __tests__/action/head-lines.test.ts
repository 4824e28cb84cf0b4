import { describe, expect, test } from 'vitest';
import { moveToHead } from '../../src/action/publish/head-lines.js';
import { messages, runAction, startGitHub } from '../support/action.js';
import { commit, git } from '../support/git.js';
import { project } from '../support/project.js';
import { blaming, LEAN } from './suites.js';

const lines = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => `line ${from + index}\n`).join('');

/** A merge commit in which the base has put 3 lines before line 5 of lib/é a.js, dropped lines 15 and 16, and renamed lib/old.js. */
function mergedRepository(tests) {
  const folder = project({ 'lib/é a.js': lines(1, 30), 'lib/old.js': lines(101, 130) });
  git(folder, 'init', '-b', 'main');
  commit(folder);
  git(folder, 'checkout', '-b', 'feature');
  const head = commit(folder, tests);
  git(folder, 'checkout', 'main');
  git(folder, 'mv', 'lib/old.js', 'lib/new.js');
  commit(folder, { 'lib/é a.js': `${lines(1, 4)}a\nb\nc\n${lines(5, 14)}${lines(17, 30)}` });
  git(folder, 'merge', '--no-edit', 'feature');
  return { folder, head, merge: git(folder, 'rev-parse', 'HEAD') };
}

async function run({ folder, head, merge }, inputs = {}, options = {}) {
  const job = await runAction({
    workspace: folder,
    event: 'pull_request',
    commits: { head, merge },
    inputs: { ...LEAN, ...inputs },
    ...options,
  });
  return { ...job, places: job.check?.annotations.map(({ path, start_line }) => `${path}:${start_line}`) };
}

const blamingAll = (...places) => Object.fromEntries(places.map((place, index) => [`t/${index}.t`, blaming(...place)]));
const remarksOf = ({ check }) => check.annotations.map(({ message }) => /This is line.*/.exec(message)?.[0]);

describe.concurrent("lines of a pull request's merge commit", () => {
  test("become the head's in every report, and a merge does not move them again", async () => {
    const repository = mergedRepository(
      blamingAll(['lib/é a.js', 4], ['lib/é a.js', 8], ['lib/é a.js', 18], ['lib/new.js', 2]),
    );
    const github = await startGitHub();
    const job = await run(repository, { 'upload-artifact': true }, { github });
    const places = ['lib/é a.js:4', 'lib/é a.js:5', 'lib/é a.js:17', 'lib/old.js:2'];
    expect([job.places, job.report.failures.map(({ file, line }) => `${file}:${line}`)]).toEqual([places, places]);
    expect(job.summary).toContain(`/blob/${repository.head}/lib/old.js#L2`);
    expect(job.outputFiles['junit-file']).toContain('lib/é a.js:17');
    const merged = await run(repository, { 'merge-artifacts': '*' }, { github, job: 'merge' });
    expect([merged.places, remarksOf(merged).filter(Boolean)]).toEqual([places, []]);
  });

  test('stay in the reports if the head lacks one, and each annotation says whose line it gives', async () => {
    const repository = mergedRepository(blamingAll(['lib/é a.js', 4], ['lib/é a.js', 6], ['lib/é a.js', 12]));
    const [merge, head] = [repository.merge.slice(0, 7), repository.head.slice(0, 7)];
    const job = await run(repository);
    expect(job.places).toEqual(['lib/é a.js:4', 'lib/é a.js:6', 'lib/é a.js:9']);
    expect(remarksOf(job)).toEqual([
      undefined,
      `This is line 6 of the merge commit ${merge}, which the tests ran on; ${head} does not have it.`,
      `This is line 12 of the merge commit ${merge}, which the tests ran on.`,
    ]);
    expect(job.summary).toMatch(new RegExp(`/blob/${repository.merge}/lib/[^)]*#L12`));
  });

  test.each([
    [1, 'lib/é a.js:8', 1],
    [2, 'lib/é a.js:5', 0],
  ])('in a clone of depth %i give %s', async (depth, place, remarks) => {
    const repository = mergedRepository(blamingAll(['lib/é a.js', 8]));
    const folder = project();
    git(folder, 'clone', `--depth=${depth}`, `file://${repository.folder}`, '.');
    const job = await run({ ...repository, folder });
    expect([job.places, remarksOf(job).filter(Boolean).length]).toEqual([[place], remarks]);
    expect([job.log.includes('fetch-depth: 2'), messages(job, 'warning')]).toEqual([depth === 1, []]);
  });

  test('are moved in a container job, whose checkout Git does not trust', async () => {
    const job = await run(mergedRepository(blamingAll(['lib/é a.js', 8])), {}, { container: true });
    expect([job.places, messages(job, 'warning')]).toEqual([['lib/é a.js:5'], []]);
  });

  test.each([
    ['fetches what it lacks', true, 'lib/é a.js:5', []],
    ['that cannot fetch says so', false, 'lib/é a.js:8', [expect.stringMatching(/partial clone.*sparse-checkout/)]],
  ])('a sparse clone %s', async (_, hasRemote, place, warnings) => {
    const repository = mergedRepository(blamingAll(['lib/é a.js', 8]));
    const folder = project();
    git(repository.folder, 'config', 'uploadpack.allowFilter', 'true');
    git(folder, 'clone', '--depth=2', '--filter=blob:none', '--sparse', `file://${repository.folder}`, '.');
    git(folder, 'sparse-checkout', 'set', 't', 'lib');
    if (!hasRemote) git(folder, 'remote', 'set-url', 'origin', `file://${folder}/gone`);
    const job = await run({ ...repository, folder });
    expect([job.places, messages(job, 'warning')]).toEqual([[place], warnings]);
  });

  test('stay where Git is missing, and the log says so', async () => {
    const job = await run(mergedRepository(blamingAll(['lib/é a.js', 8])), {}, { container: 'alpine' });
    expect([job.places, messages(job, 'warning')]).toEqual([
      ['lib/é a.js:8'],
      [expect.stringContaining('Git is not installed')],
    ]);
  });

  test('are not moved if the head itself is checked out', async () => {
    const repository = mergedRepository(blamingAll(['lib/é a.js', 8]));
    git(repository.folder, 'checkout', 'feature');
    const job = await run(repository);
    expect([job.places, remarksOf(job)]).toEqual([['lib/é a.js:8'], [undefined]]);
  });
});

describe('moving a report', () => {
  const place = (line) => ({ file: 'lib/é a.js', line });
  const reportAt = (line) => ({
    origin: {},
    failures: [place(line)],
    files: [{ cause: place(line), firstAttempt: { cause: place(line), failures: [place(line)] } }],
    culprits: [{ changes: [{ file: 'lib/é a.js', startLine: 4, endLine: line }] }],
  });
  function stepIn(root, { head, merge }) {
    const said = [];
    const log = { print: (text) => said.push(text), say: (_, text) => said.push(text) };
    return { root, commit: head, context: { sha: merge }, cancellation: new AbortController(), log, said };
  }

  test('gives a new one with every kind of place moved, which a second call leaves alone', async () => {
    const repository = mergedRepository({});
    const [report, step] = [reportAt(8), stepIn(repository.folder, repository)];
    const moved = (await moveToHead(report, step)).report;
    expect([report, moved]).toEqual([reportAt(8), { ...reportAt(5), origin: { commit: repository.head } }]);
    expect((await moveToHead(moved, step)).report).toEqual(moved);
  });

  test('explains itself once', async () => {
    const step = stepIn(project(), { head: 'a'.repeat(40), merge: 'b'.repeat(40) });
    for (const line of [8, 9]) await moveToHead(reportAt(line), step);
    expect(step.said).toEqual([expect.stringContaining('install Git')]);
  });
});
