import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { commit } from '../support/git.js';
import { tapHarness } from '../support/processes.js';
import { project, readJson, sh } from '../support/project.js';
import { repository } from './repositories.js';

/** A shell library that sets `v1` to `v{count}` to their numbers, far enough apart to be a hunk each. */
export const settings = (count, values = {}, remark = '') =>
  Array.from({ length: count }, (_, n) => `v${n + 1}=${values[n + 1] ?? n + 1}${remark}\n:\n`).join('');

/** A shell test of lib/code.sh, in which `is NAME GOT EXPECTED` is a test. */
export const testOf = (...lines) =>
  sh(
    '. ./lib/code.sh',
    'n=0; is() { n=$((n+1)); if [ "$2" = "$3" ]; then echo "ok $n - $1"; else echo "not ok $n - $1"; echo "#   got: $2"; echo "#   expected: $3"; fi; }',
    ...lines,
    'echo 1..$n',
  );

/** A repository of two commits. */
export function changed(base, head) {
  const root = repository(base);
  commit(root, head);
  return root;
}

/** Runs the command with a search, and holds every culprit to its claim. */
export async function searchIn(root, args = [], { base = ['--base', 'HEAD^'], env = {}, ...options } = {}) {
  const json = join(project(), 'report.json');
  const flags = ['--find-culprit', ...base, `--report=json=${json}`];
  const run = await tapHarness(root, [...flags, ...args], { env: { TMPDIR: project(), ...env }, ...options });
  const report = readJson(json);
  const findings = Object.fromEntries(
    report.files.flatMap(({ name, investigation }) => (investigation ? [[name, investigation]] : [])),
  );
  const places = report.culprits?.map(({ changes }) =>
    changes.map((each) => `${each.file}:${each.startLine}-${each.endLine}`).join(),
  );
  return { ...run, report, findings, places };
}

/** Applies each culprit's patch to a copy of the checkout, and sees that what it names passes there. */
export async function expectTrue(root, report, args = []) {
  for (const { patch, failures, files } of report.culprits) {
    const copy = project();
    cpSync(root, copy, { recursive: true, verbatimSymlinks: true });
    execFileSync('git', ['apply'], { cwd: copy, input: patch });
    const { stdout } = await tapHarness(copy, ['--report=json=-', ...args]);
    const after = JSON.parse(stdout);
    const names = (list) => list.map(({ test, name }) => `${test} ${name}`);
    for (const name of names(failures.map((index) => report.failures[index])))
      expect(names(after.failures)).not.toContain(name);
    for (const name of files) expect(after.files).toContainEqual(expect.objectContaining({ name, status: 'passed' }));
  }
}

export const V3 = testOf('is one $v1 1', 'is three $v3 3');

/** Twelve hunks, of which the one on line 5 is wrong. */
export const broken = (tests = { 't/a.t': V3 }) =>
  changed({ 'lib/code.sh': settings(12), ...tests }, { 'lib/code.sh': settings(12, { 3: 4 }, '; :') });
