import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Checkout } from '../../src/diagnose/checkout.js';
import { type Diagnosis, diagnoseDeath, diagnoseFailures, type TestOutput } from '../../src/diagnose/diagnose.js';

/** A checkout in a temporary folder whose name needs care, removed when the test ends. */
export function makeProject(files: Record<string, string | Buffer> = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'diagnosé (1) ')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }

  const diagnose = (output: TestOutput) => {
    const checkout = new Checkout({ root, workingDirectory: root });
    const failures: Diagnosis[] = [];
    diagnoseFailures(output, checkout, (failure) => failures.push(failure));
    return { failures, places: failures.map(placeOf), death: diagnoseDeath(output, checkout) };
  };
  /** Diagnoses some output, in which `@ROOT@` stands for the checkout. */
  const read = (test: string | undefined, stdout: string, stderr = '', more: Partial<TestOutput> = {}) => {
    const replay = (text: string) => () => [Buffer.from(text.replaceAll('@ROOT@', root))];
    return diagnose({ file: test && join(root, test), stdout: replay(stdout), stderr: replay(stderr), ...more });
  };
  /** Runs a shell command and diagnoses what it prints. */
  const run = (test: string | undefined, command: string) => {
    const env = { ...process.env, NODE_PATH: join(import.meta.dirname, '../../node_modules') };
    const { stdout, stderr, status } = spawnSync(command, { shell: true, cwd: root, env });
    return diagnose({
      file: test && join(root, test),
      exitCode: status,
      stdout: () => [stdout],
      stderr: () => [stderr],
    });
  };
  return { root, diagnose, read, run };
}

/** `t/a.t:3`, or `null`. */
export function placeOf(place: { file: string | null; line: number | null } | undefined) {
  return place?.file ? `${place.file}:${place.line}` : null;
}

/** The text of a file, or some output, from its lines. */
export function lines(...texts: string[]) {
  return `${texts.join('\n')}\n`;
}

/** A file that has thirty lines, and nothing to find in them. */
export const FILLER = 'x\n'.repeat(30);
