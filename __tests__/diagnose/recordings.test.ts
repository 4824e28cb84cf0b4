import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { FIXTURES } from '../support/processes.js';
import { makeCheckout, placeOf } from './checkouts.js';

const RECORDINGS = join(FIXTURES, 'producers');
const producers = readdirSync(RECORDINGS, { withFileTypes: true }).flatMap((entry) =>
  entry.isDirectory() ? entry.name : [],
);
/** Those whose output leads to the second-best of the right lines. */
const ONLY_OTHER_LINE = new Set(['jest', 'minitest']);
/** Where an error ends the file. */
const DEATHS = {
  'container-perl': 'lib/Parcel.pm:11',
  'glib-fatal': 'tests/test_parcel.c:27',
  'lua-testmore': 'src/parcel.lua:8',
  raku: 'lib/Parcel.rakumod:8',
  'tsc-tape': 'src/parcel.ts:10',
  zora: 'src/parcel.mjs:6',
};

describe.each(producers)('the recording of %s', (producer) => {
  const textOf = (name) => readFileSync(join(RECORDINGS, producer, name), 'utf8');
  const recording = JSON.parse(textOf('case.json'));
  const diagnose = (test, more) => {
    const checkout = makeCheckout();
    cpSync(join(RECORDINGS, producer), checkout.root, { recursive: true });
    return checkout.read(test, textOf('stdout.tap'), textOf('stderr.txt'), { exitCode: recording.exit, ...more });
  };

  it('has each failure on its best line, with its values', () => {
    const { failures, places, death } = diagnose(recording.test, {});
    expect(failures).toHaveLength(recording.failures.length);
    for (const [index, { name, file, accept, also = [], expected, actual }] of recording.failures.entries()) {
      const failure = failures[index];
      expect(failure.name).toContain(name);
      expect([...failure.path, failure.name].join()).not.toContain('# time');
      const right = [...(accept ?? []).map((line) => ({ file, line })), ...(ONLY_OTHER_LINE.has(producer) ? also : [])];
      expect(file ? right.map(placeOf) : [null]).toContain(places[index]);
      expect(failure.message).not.toMatch(/node_modules|node:internal|\/usr\/lib|Failed test|Looks like|perhaps not/);
      if (producer !== 'test2' && producer !== 'googletest') expect(failure.message).not.toContain('no diagnostics');
      if (expected === null) continue;
      expect(failure).toMatchObject({ expected, actual });
      expect(failure.message.split('\n', 2)).toEqual([`expected: ${expected}`, `  actual: ${actual}`]);
    }
    expect(death && placeOf(death)).toBe(DEATHS[producer]);
  });

  it('has the same places as a command', () => {
    expect(diagnose(undefined, { command: `replay ${recording.test}` }).places).toEqual(
      diagnose(recording.test, {}).places,
    );
  });
});
