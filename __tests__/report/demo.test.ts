import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT, run } from '../support/processes.js';

/** What the demo needs of a fresh clone, which has no node_modules. */
function bareClone(): string {
  const clone = mkdtempSync(join(tmpdir(), 'demo-'));
  onTestFinished(() => rmSync(clone, { recursive: true }));
  for (const path of ['action.yml', 'package.json', 'dist', 'examples', 'scripts', '__tests__/github-standin']) {
    cpSync(join(ROOT, path), join(clone, path), { recursive: true });
  }
  return clone;
}

const demo = (cwd: string) => run(process.execPath, ['scripts/demo.mjs'], { cwd });

test('the demo shows both planted bugs at their changed lines and their assertions, and the summary', async () => {
  const { status, stdout, stderr } = await demo(bareClone());
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/15 │ +is \$cart->total, 2674.*\n.*totals › rounds tax.*\n.*expected: 2674\n.*actual: 2673/);
  expect(stdout).toMatch(/14 │ +assert.equal\(formatPrice\(1205\).*\n.*pads the cents/);
  expect(stdout).toMatch(/34 │ +my \$tax = .*\n.*Undoing this change makes 1 failing test in t\/cart.t pass/);
  expect(stdout).toMatch(/ 4 │ +return .*\n.*Undoing this change makes 1 failing test in web\/price.test.mjs pass/);
  expect(stdout).toContain('## ❌ FAIL: 2 failed, 8 passed, 1 todo');
});

test('with the bugs mended, the example passes', async () => {
  const clone = bareClone();
  const mend = (path: string, bug: string, cure: string): void => {
    const file = join(clone, 'examples/project', path);
    writeFileSync(file, readFileSync(file, 'utf8').replace(bug, cure));
  };
  mend('lib/Cart.pm', '/ 100)', '/ 100 + 0.5)');
  mend('web/price.mjs', 'cents % 100', "String(cents % 100).padStart(2, '0')");
  expect((await demo(clone)).stdout).toContain('## ✅ PASS: 10 passed, 1 todo');
});
