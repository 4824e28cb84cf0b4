import fc from 'fast-check';
import { expect, test } from 'vitest';
import { noCounts } from '../../src/tap/counts.js';
import { TapReader } from '../../src/tap/reader.js';
import { walkTap } from '../../src/tap/walk.js';
import { TapWriter } from '../../src/tap/writer.js';
import { awkwardText, runs, tapStream } from '../support/arbitraries.js';

function read(chunks) {
  const results = [];
  const reader = new TapReader({ onResult: (result) => results.push([result.type, result.raw, result.depth]) });
  for (const chunk of chunks) reader.write(chunk);
  return { summary: reader.end(), results };
}

const SAVED_AS = {
  utf8: (text) => Buffer.from(text),
  bom: (text) => Buffer.from(`\ufeff${text}`),
  crlf: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  cr: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  utf16le: (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  utf16be: (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
};
const saver = fc.constantFrom(...Object.values(SAVED_AS));
const bytes = fc.oneof(
  fc.uint8Array({ maxLength: 200 }),
  fc.tuple(tapStream, saver).map(([text, save]) => save(text)),
  fc
    .tuple(tapStream, fc.uint8Array({ maxLength: 9 }), tapStream)
    .map((parts) => Buffer.concat(parts.map((part) => Buffer.from(part)))),
);

test('any bytes are read without a throw, and the same wherever the chunks are cut', () => {
  const property = fc.property(bytes, fc.array(fc.nat(12), { minLength: 1 }), (input, sizes) => {
    const chunks = [];
    for (let at = 0, turn = 0; at < input.length; turn++) {
      const size = sizes[turn % (sizes.length + 1)] ?? 1;
      chunks.push(input.subarray(at, at + size));
      at += size;
    }
    expect(read(chunks)).toEqual(read([input]));
  });
  fc.assert(property, runs(600));
});

test('a stream reads the same however it was saved', () => {
  const property = fc.property(tapStream, saver, (text, save) => {
    expect(read([save(text)]).summary).toEqual(read([text]).summary);
  });
  fc.assert(property, runs(300));
});

test('a walk finds the leaves that were counted', () => {
  const property = fc.property(tapStream, (text) => {
    const counts = noCounts();
    walkTap(() => [Buffer.from(text)], { point: ({ outcome }) => outcome && counts[outcome]++ });
    expect(counts).toEqual(read([text]).summary.counts);
  });
  fc.assert(property, runs(1000));
});

test('what is written is read back, whatever its text', () => {
  const leaf = fc.record({
    ok: fc.boolean(),
    name: awkwardText,
    directive: fc.constantFrom('', 'SKIP', 'TODO'),
    reason: awkwardText,
  });
  const { item } = fc.letrec((tie) => ({
    item: fc.oneof(
      { maxDepth: 3 },
      fc.record({ leaf, yaml: fc.option(awkwardText), comment: fc.option(awkwardText) }),
      fc.record({ name: awkwardText, items: fc.array(tie('item'), { minLength: 1, maxLength: 3 }) }),
    ),
  }));
  // Control characters are shown by a stand-in, and the ends are trimmed.
  const comparable = (name) => (/^[ -~é]*$/.test(name) ? name.trim() : expect.any(String));

  const property = fc.property(fc.array(item, { maxLength: 4 }), (items) => {
    let text = '';
    const tap = new TapWriter((more) => {
      text += more;
    });
    const written = [];
    const write = (each, path) => {
      if (each.items) {
        tap.openSubtest(each.name);
        for (const child of each.items) write(child, [...path, comparable(each.name)]);
        tap.closeSubtest();
        tap.point({ ok: true, name: each.name });
        return;
      }
      tap.point(each.leaf);
      if (each.yaml !== null) tap.yaml(each.yaml);
      if (each.comment !== null) tap.comment(each.comment);
      written.push([path, comparable(each.leaf.name), each.leaf.ok, each.leaf.directive]);
    };
    tap.version(14);
    for (const each of items) write(each, []);
    tap.plan();

    const found = [];
    walkTap(() => [Buffer.from(text)], {
      point: ({ outcome, name, result }, path) => outcome && found.push([[...path], name, result.ok, result.directive]),
    });
    expect(found).toEqual(written);
    const { faults, bailOutReason } = read([text]).summary;
    expect([faults.filter(({ kind }) => kind !== 'subtest'), bailOutReason]).toEqual([[], undefined]);
  });
  fc.assert(property, runs(500));
});
