import { chownSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { followLines } from '../../src/git/follow-lines.js';
import { repositoryAround } from '../../src/git/root.js';
import { runGit } from '../../src/git/run-git.js';
import { commit, disown, git } from '../support/git.js';
import { project, sh } from '../support/project.js';

function repository(files = { 'lib/a': 'a\n' }) {
  const root = project();
  git(root, 'init', '-b', 'main');
  return { root, head: commit(root, files) };
}

describe('running Git', () => {
  test('takes and gives bytes', async () => {
    const { root } = repository();
    const input = Buffer.from([0, 255, 13, 10]);
    const blob = await runGit(root, ['hash-object', '-w', '--stdin'], { input });
    expect(await runGit(root, ['cat-file', 'blob', blob.trim()], { as: 'buffer' })).toEqual(input);
  });

  test("works in another user's checkout", async () => {
    const { root, head } = repository();
    expect(await runGit(root, ['rev-parse', 'HEAD'], { env: disown(root) })).toBe(`${head}\n`);
  });

  test('says why there is no answer', async () => {
    const { root } = repository();
    const troubleOf = (...args) => runGit(...args).catch(({ trouble, message }) => `${trouble}: ${message}`);
    const slow = { PATH: `${project({ git: sh('exec sleep 60') })}:${process.env.PATH}` };
    expect(await troubleOf(join(root, 'lib'), ['status'])).toMatch(/^no-repository: git status failed.*install Git/);
    expect(await troubleOf(root, ['diff', 'a'.repeat(40), '--'])).toMatch(/^no-commit: .*bad object.*fetch-depth/);
    expect(await troubleOf(root, ['status'], { env: { PATH: root } })).toMatch(/^no-git: Git is not installed/);
    expect(await troubleOf(root, ['status'], { env: slow, timeoutMs: 50 })).toMatch(/^timeout: .* within 0.05 s/);
    expect(await troubleOf(root, ['status'], { env: slow, signal: AbortSignal.timeout(50) })).toMatch(/^aborted/);
    await expect(runGit(root, ['config', 'no.such'])).rejects.toMatchObject({ trouble: 'other', status: 1 });
  });

  test.runIf(process.getuid?.() === 0)("takes no third user's repository for that of a folder", () => {
    const { root } = repository();
    chownSync(join(root, '.git'), 1001, 1001);
    expect(repositoryAround(join(root, 'lib'))).toBeUndefined();
    chownSync(join(root, 'lib'), 1001, 1001);
    expect(repositoryAround(join(root, 'lib'))).toBe(root);
  });
});

describe('following each line of abcde', () => {
  const text = (letters) => [...letters].map((letter) => `${letter}\n`).join('');
  const gone = undefined;

  test.each([
    ['an insertion', 'abXYcde', [1, 2, 5, 6, 7]],
    ['an insertion at the top', 'Xabcde', [2, 3, 4, 5, 6]],
    ['an insertion at the end', 'abcdeX', [1, 2, 3, 4, 5]],
    ['a deletion', 'ade', [1, gone, gone, 2, 3]],
    ['deletions at both ends', 'bcd', [gone, 1, 2, 3, gone]],
    ['an edit in place', 'aXYde', [1, 2, 3, 4, 5]],
    ['an edit that grows', 'aXYcde', [1, gone, 4, 5, 6]],
    ['an edit that shrinks', 'aXde', [1, gone, gone, 3, 4]],
    ['an insertion, an edit and a deletion', 'XaYce', [2, 3, 4, gone, 5]],
    ['insertions on both sides of one line', 'abXcYde', [1, 2, 4, 6, 7]],
  ])('past %s', async (_, letters, expected) => {
    const { root, head } = repository({ file: text('abcde') });
    const next = commit(root, { file: text(letters) });
    const map = await followLines(root, head, next, new Set(['file']), { timeoutMs: 60_000 });
    expect([1, 2, 3, 4, 5].map((line) => map({ file: 'file', line })?.line)).toEqual(expected);
  });
});
