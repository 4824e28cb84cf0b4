import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { TapReader } from '../../src/tap/reader.js';

const cases = JSON.parse(readFileSync(new URL('../fixtures/tap-cases/cases.json', import.meta.url), 'utf8'));
test.each(cases)('$name', (c) => {
  const r = new TapReader();
  r.write(c.base64 ? Buffer.from(c.base64, 'base64') : c.tap);
  const s = r.end();
  const failed = s.counts.failed > 0 || s.faults.length > 0 || s.bailOutReason !== undefined;
  expect(failed ? 'failed' : s.planned === 0 ? 'skipped' : 'passed').toBe(c.status);
  if (c.counts) expect(s.counts).toEqual(c.counts);
  const kinds = [...s.faults.map((f) => f.kind), ...(s.bailOutReason !== undefined ? ['bail-out'] : [])];
  expect(kinds).toEqual(expect.arrayContaining(c.problems ?? []));
});
