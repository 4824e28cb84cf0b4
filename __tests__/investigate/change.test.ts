import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  symlinkSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { resolveBase } from '../../src/git/base-revision.js';
import { patchUndoing } from '../../src/git/change/patch.js';
import { readChange } from '../../src/git/change/read-change.js';
import { changedSince } from '../../src/git/changed-files.js';
import { ScratchCopy } from '../../src/git/scratch/scratch-copy.js';
import { commit, git } from '../support/git.js';
import { project, readText, writeFiles } from '../support/project.js';
import { repository, snapshotOf } from './repositories.js';

async function editsOf(root) {
  const { files } = await readChange(root, (await changedSince(root, 'HEAD')).files);
  return files.flatMap((file) => file.hunks.flat());
}

async function copyOf(root, willBuild = false) {
  const copy = new ScratchCopy(root, project());
  await copy.fill({ willBuild });
  return copy;
}

/** Undoing in the copy and applying the patch must come to the same. Gives that. */
async function undoBothWays(copy, edits) {
  copy.undo(edits);
  const undone = snapshotOf(copy.root);
  copy.undo([]);
  const input = await patchUndoing(edits, copy.folder);
  if (input) execFileSync('git', ['apply'], { cwd: copy.root, input, stdio: 'pipe' });
  expect(snapshotOf(copy.root)).toEqual(undone);
  if (input) execFileSync('git', ['apply', '-R'], { cwd: copy.root, input, stdio: 'pipe' });
  return undone;
}

describe('the base', () => {
  it("is the merge base, by default with the remote's default branch, else HEAD", async () => {
    const origin = repository({ a: '1' });
    const fork = git(origin, 'rev-parse', 'HEAD');
    expect(await resolveBase(origin, undefined)).toBe(fork);
    const clone = project();
    git(clone, 'clone', origin, '.');
    commit(clone, { a: '2' });
    commit(origin, { b: '1' });
    git(origin, 'branch', 'release');
    git(clone, 'fetch');
    for (const name of [undefined, 'release', 'HEAD^']) expect(await resolveBase(clone, name)).toBe(fork);
  });

  it('is refused with the cure where the clone lacks it', async () => {
    const origin = repository({ a: '1' });
    commit(origin, { a: '2' });
    const clone = project();
    git(clone, 'clone', '--depth=1', `file://${origin}`, '.');
    await expect(resolveBase(clone, 'HEAD^')).rejects.toThrow(/lacks the base, HEAD\^.*fetch-depth: 2/);
    await expect(resolveBase(origin, '--all')).rejects.toThrow(/lacks the base, --all\. Check its name/);
  });

  it('does not differ from a file that was only touched, and the index is not written', async () => {
    const root = repository({ 'same "one"': '1', other: '1', '.gitignore': 'ignored' });
    writeFiles(root, { other: '2', fresh: '1', ignored: '1' });
    utimesSync(join(root, 'same "one"'), 1, 1);
    const index = readFileSync(join(root, '.git/index'));
    const { files } = await changedSince(root, undefined);
    await readChange(root, files);
    expect(files.map(({ path, status }) => `${status} ${path}`)).toEqual(['modified other', 'untracked fresh']);
    expect(readFileSync(join(root, '.git/index'))).toEqual(index);
  });
});

describe('undoing edits', () => {
  it('agrees with git apply for every kind of file, and all of them give the base', async () => {
    const long = Array.from({ length: 20 }, (_, index) => `line ${index}\n`).join('');
    const root = repository({
      'old name': long,
      gone: 'gone\n',
      image: Buffer.from([0, 1, 2]),
      latin: Buffer.from('caf\xe9\none\n', 'latin1'),
      'dos é"[x]': 'a\r\nb\r\n',
      script: 'echo\n',
    });
    symlinkSync('gone', join(root, 'link'));
    commit(root);
    const base = snapshotOf(root);
    git(root, 'mv', 'old name', 'new name');
    for (const name of ['gone', 'link']) rmSync(join(root, name));
    symlinkSync('image', join(root, 'link'));
    chmodSync(join(root, 'script'), 0o755);
    writeFiles(root, {
      'new name': long.replace('line 3', 'line three'),
      image: Buffer.from([0, 255]),
      latin: Buffer.from('caf\xe9\ntwo\n', 'latin1'),
      'dos é"[x]': 'a\r\nc\r\n',
      'deep/fresh': 'x\ny',
      empty: '',
    });
    const [edits, copy] = [await editsOf(root), await copyOf(root)];
    expect(new Set(edits.map(({ kind }) => kind))).toEqual(new Set(['lines', 'whole', 'name', 'mode']));
    for (const edit of edits) expect(await undoBothWays(copy, [edit])).not.toEqual(snapshotOf(root));
    expect(await undoBothWays(copy, edits)).toEqual(base);
  });

  it('agrees with git apply for any lines and any choice of them', async () => {
    const line = fc.constantFrom('a = 1', 'a = 2', '  a = 1', '}', '', '-- b', '@@ -1 +1 @@', '\\ c', 'd\r');
    const text = fc.array(line, { maxLength: 12 }).map((lines) => lines.join('\n'));
    const pairs = fc.sample(fc.tuple(text, text), { seed: 1, numRuns: 60 });
    const side = (which) => Object.fromEntries(pairs.map((pair, index) => [`file${index}`, pair[which]]));
    const root = repository(side(0));
    const base = snapshotOf(root);
    writeFiles(root, side(1));
    const [edits, copy] = [await editsOf(root), await copyOf(root)];
    for (const some of fc.sample(fc.subarray(edits), { seed: 1, numRuns: 6 })) await undoBothWays(copy, some);
    // With one edit left in each file, the rest is put together from lines, not taken from the base.
    const spare = (file) => file.hunks.push([{}]);
    for (const file of new Set(edits.map((edit) => edit.file))) spare(file);
    copy.undo(edits);
    expect(snapshotOf(copy.root)).toEqual(base);
  });

  it('keeps the line ends that a checkout converts', async () => {
    const root = repository({ '.gitattributes': '*.txt text eol=crlf\n', 'a.txt': 'a\r\nb\r\nc\r\nd\r\n' });
    writeFiles(root, { 'a.txt': 'A\r\nb\r\nc\r\nD\r\n' });
    const [[first], copy] = [await editsOf(root), await copyOf(root)];
    await undoBothWays(copy, [first]);
    copy.undo([first]);
    expect(readText(copy.root, 'a.txt')).toBe('a\r\nb\r\nc\r\nD\r\n');
  });
});

describe('the scratch copy', () => {
  it('has its own ignored files and history, and links that stay within it', async () => {
    const root = repository({ '.gitignore': 'build\nnode_modules\n', 'lib/a.js': '1' });
    git(root, 'tag', 'v1');
    writeFiles(root, { 'build/out': 'built', 'node_modules/dep/index.js': 'dep' });
    symlinkSync(join(root, 'lib'), join(root, 'node_modules/self'));
    const before = [snapshotOf(root), snapshotOf(join(root, '.git'))];
    const copy = await copyOf(root);
    expect(git(copy.root, 'describe', '--tags')).toBe('v1');
    expect(readText(copy.root, 'build/out')).toBe('built');
    commit(copy.root, { 'build/out': '2', 'node_modules/dep/index.js': '2', 'node_modules/self/a.js': '2' });
    expect(readText(copy.root, 'lib/a.js')).toBe('2');
    copy.remove();
    expect([snapshotOf(root), snapshotOf(join(root, '.git'))]).toEqual(before);
    expect(existsSync(copy.folder)).toBe(false);
  });

  it('links to many packages, a huge file and what lies around the checkout', async () => {
    const around = project({ 'node_modules/above/index.js': 'above', 'work/sibling/a': 'beside' });
    const root = repository({ '.gitignore': '*' }, join(around, 'work/app'));
    writeFiles(root, Object.fromEntries(Array.from({ length: 3001 }, (_, n) => [`node_modules/@a/b/${n}`, ''])));
    writeFiles(root, { huge: '', 'node_modules/.cache/a': '' });
    truncateSync(join(root, 'huge'), 2 ** 32);
    const copy = await copyOf(root);
    expect(readlinkSync(join(copy.root, 'node_modules/@a/b'))).toBe(join(root, 'node_modules/@a/b'));
    expect(lstatSync(join(copy.root, 'node_modules/.cache')).isDirectory()).toBe(true);
    expect(lstatSync(join(copy.root, 'huge')).blocks).toBeLessThan(100);
    expect(readText(copy.root, '../sibling/a')).toBe('beside');
    expect(readText(copy.root, '../../node_modules/above/index.js')).toBe('above');
    copy.remove();
    expect(readdirSync(join(root, 'node_modules/@a/b'))).toHaveLength(3001);
  });

  it('refuses to write through a link that leads out of it', async () => {
    const outside = project({ a: 'theirs' });
    const root = repository({ 'lib/a': '1' });
    writeFileSync(join(root, 'lib/a'), '2');
    const [edits, copy] = [await editsOf(root), await copyOf(root)];
    rmSync(join(copy.root, 'lib'), { recursive: true });
    symlinkSync(outside, join(copy.root, 'lib'));
    expect(() => copy.undo(edits)).toThrow('lib/a lies behind a link out of the copy');
    expect(readText(outside, 'a')).toBe('theirs');
  });

  it('removes what a killed search left a day ago, and nothing newer', () => {
    const temporary = project();
    for (const name of ['old', 'new']) mkdirSync(join(temporary, `tap-harness-scratch-${name}`));
    utimesSync(join(temporary, 'tap-harness-scratch-old'), 1, 1);
    new ScratchCopy(project(), temporary).remove();
    expect(readdirSync(temporary)).toEqual(['tap-harness-scratch-new']);
  });
});
