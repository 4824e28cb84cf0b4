import { expect, test } from 'vitest';
import { run } from '../support/processes.js';

test('docs/action.md has the inputs and outputs of action.yml', async () => {
  const { status, stderr } = await run(process.execPath, ['scripts/document-action.mjs', '--check']);
  expect([stderr, status]).toEqual(['', 0]);
});
