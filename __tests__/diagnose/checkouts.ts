import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { Checkout } from '../../src/diagnose/checkout.js';
import { type Diagnosis, diagnoseDeath, diagnoseFailures, type TestOutput } from '../../src/diagnose/diagnose.js';
import { ROOT } from '../support/processes.js';
import { project, writeFiles } from '../support/project.js';

/** A checkout in a temporary folder whose name needs care. */
export function makeCheckout(files = {}, folder = '.') {
  const root = join(project(), 'dépôt (1) #%');
  const workingDirectory = join(root, folder);
  writeFiles(root, { [`${folder}/.keep`]: '', ...files });

  const diagnose = (output: TestOutput) => {
    const checkout = new Checkout({ root, workingDirectory });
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
    const env = { ...process.env, NODE_PATH: join(ROOT, 'node_modules') };
    const { stdout, stderr, status } = spawnSync(command, { shell: true, cwd: workingDirectory, env });
    return diagnose({
      file: test && join(root, test),
      exitCode: status,
      stdout: () => [stdout],
      stderr: () => [stderr],
    });
  };
  return { root, read, run };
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
