import { symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { Checkout } from '../../src/diagnose/checkout.js';
import { project } from '../support/project.js';
import { FILLER, makeCheckout, placeOf } from './checkouts.js';

const NAMES = [
  ...['t/a.t', 't/my café.t', 'lib/Cart.pm', 'blib/lib/Cart.pm', 'blib/lib/Made.pm', 'lib/Moved.pm', 'util.js'],
  ...['node_modules/x/a.js', 'local/lib/perl5/X.pm', 'vendor/x/a.c', '.venv/lib/site-packages/x.py', 'packages/x/a.js'],
  ...['sub/t/a.t', 'src/only.c', 'XS.pm', 'blib/lib/Calc/XS.pm', '.build/Ab3x/t/a.t'],
];
const FILES = { ...Object.fromEntries(NAMES.map((name) => [name, FILLER])), 'blib/lib/Moved.pm': `\n${FILLER}` };

function setUp(folder = '.') {
  const { root } = makeCheckout({ ...FILES, 'build/tests/binary': Buffer.from([0x7f, 0, 10, 10, 10]) });
  const checkout = new Checkout({ root, workingDirectory: join(root, folder) });
  const place = (printed, line = 3, test = undefined) => placeOf(checkout.placeOf(printed, line, test));
  return { root, checkout, place };
}

describe('a printed path', () => {
  it.each([
    ['t/a.t', 't/a.t'],
    ['./lib/../t/a.t', 't/a.t'],
    ['@ROOT@/t/a.t', 't/a.t'],
    ['file://@ROOT@/t/my café.t', 't/my café.t'],
    ['t/my%20caf%C3%A9.t', 't/my café.t'],
    ['t/my cafÃ©.t', 't/my café.t'],
    ['.\\t\\a.t', 't/a.t'],
    ['blib/lib/Cart.pm', 'lib/Cart.pm'],
    ['@ROOT@/blib/lib/Cart.pm', 'lib/Cart.pm'],
    ['blib/lib/Calc/XS.pm', 'XS.pm'],
    ['@ROOT@/.build/Ab3x/t/a.t', 't/a.t'],
    ['@ROOT@/.build/gone/t/a.t', 't/a.t'],
    ['.build/gone/blib/lib/Cart.pm', 'lib/Cart.pm'],
    ['/usr/src/app/t/a.t', 't/a.t'],
    ['/usr/src/app/sub/t/a.t', 'sub/t/a.t'],
    ['/build/blib/lib/Cart.pm', 'lib/Cart.pm'],
    ['file:///app/util.js', 'util.js'],
    ['C:\\work\\t\\a.t', 't/a.t'],
    ['../../src/only.c', 'src/only.c'],
    ['x/a.js', 'packages/x/a.js'],
    ['my café.t', 't/my café.t'],
  ])('%s is %s', (printed, file) => {
    const { root, place } = setUp();
    expect(place(printed.replace('@ROOT@', root))).toBe(`${file}:3`);
  });

  it.each([
    ...['Cart.pm', 'other/util.js', '/app/lib/util.js', '/app/dist/src/only.c', 't', '', '/dev/null', 't/a.t\0'],
    ...['/usr/share/x/lib/Cart.pm', '/app/node_modules/x/util.js', '/root/gems/x-1/util.js'],
    ...['node_modules/x/a.js', 'local/lib/perl5/X.pm', 'vendor/x/a.c'],
    ...['.venv/lib/site-packages/x.py', 'blib/lib/Made.pm', 'blib/lib/Moved.pm', 'build/tests/binary'],
  ])('%j is no place', (printed) => {
    expect(setUp().place(printed, 3, 't/a.t')).toBeNull();
  });

  it('is a place only with a line that the file has', () => {
    const { place } = setUp();
    expect([0, 1, 30, 31, 1.5, Number.NaN].map((line) => place('t/a.t', line))).toEqual([
      null,
      't/a.t:1',
      't/a.t:30',
      null,
      null,
      null,
    ]);
  });

  it('that could be either of two files is the test, or neither', () => {
    const { place } = setUp();
    expect([place('a.t'), place('../t/a.t'), place('a.t', 3, 'sub/t/a.t')]).toEqual([null, null, 'sub/t/a.t:3']);
  });

  it('is followed by its text where a build has moved the line', () => {
    const { root } = makeCheckout({ 'lib/A.pm': 'a\nb\n}\n}\n', '.build/x/blib/lib/A.pm': 'a\nversion\nb\n}\n}\n' });
    const checkout = new Checkout({ root, workingDirectory: root });
    const lines = [2, 3, 4].map((line) => checkout.placeOf('.build/x/blib/lib/A.pm', line)?.line);
    expect(lines).toEqual([undefined, 2, undefined]);
  });

  it('may be an encoded URL with a query', () => {
    const { root, place } = setUp();
    expect(place(`${pathToFileURL(join(root, 't/my café.t'))}?v=1`)).toBe('t/my café.t:3');
  });

  it('is taken from the working directory first, then from the root', () => {
    const { place } = setUp('sub');
    expect(['t/a.t', 'src/only.c', 'util.js'].map((path) => place(path))).toEqual([
      'sub/t/a.t:3',
      'src/only.c:3',
      null,
    ]);
  });

  it('is taken from the folder in which a binary was built', () => {
    expect(setUp().place('../src/only.c', 3, 'build/tests/binary')).toBe('src/only.c:3');
  });

  it('is no dependency if it is the test, or in the working directory', () => {
    expect(setUp().place('vendor/x/a.c', 3, 'vendor/x/a.c')).toBe('vendor/x/a.c:3');
    expect(setUp('vendor/x').place('a.c')).toBe('vendor/x/a.c:3');
  });

  it('is followed through symbolic links, but not out of the checkout', () => {
    const { root, checkout, place } = setUp();
    const link = join(dirname(root), 'link');
    symlinkSync(root, link);
    symlinkSync('../packages/x', join(root, 'node_modules/linked'));
    symlinkSync(join(project({ 'a.t': FILLER }), 'a.t'), join(root, 't/outside.t'));
    expect(place(join(link, 't/a.t'))).toBe('t/a.t:3');
    expect(place('node_modules/linked/a.js')).toBe('packages/x/a.js:3');
    expect(place('t/outside.t')).toBeNull();
    expect(checkout.pathOf(join(root, 't/outside.t'))).toBeUndefined();
    expect(new Checkout({ root: link, workingDirectory: link }).pathOf(join(root, 't/a.t'))).toBe('t/a.t');
  });
});
