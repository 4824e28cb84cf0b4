import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitWords } from '../../src/base/words.js';

const onWindows = (text) => splitWords(text, 'win32');
const raw = String.raw;

test.each([
  [
    raw`-I D:\a\x\x/mods --report junit=D:\a\x/junit.xml`,
    ['-I', raw`D:\a\x\x/mods`, '--report', raw`junit=D:\a\x/junit.xml`],
  ],
  [raw`.\bin\run t\*.t ..\lib`, [raw`.\bin\run`, raw`t\*.t`, raw`..\lib`]],
  [
    raw`"C:\Program Files\node.exe" 'my\new lib' "my\new lib"`,
    [raw`C:\Program Files\node.exe`, raw`my\new lib`, raw`my\new lib`],
  ],
  [raw`-I D:\lib\ -I "D:\my lib\" -v`, ['-I', 'D:\\lib\\', '-I', 'D:\\my lib\\', '-v']],
  [raw`\\server\share\t "\\server\my share"`, [raw`\\server\share\t`, raw`\\server\my share`]],
  [raw`-I"D:\my lib"\sub`, [raw`-ID:\my lib\sub`]],
])('on Windows, %s keeps its paths', (text, words) => expect(onWindows(text)).toEqual(words));

test.each([raw`D:\\a\\lib`, raw`"D:\\a\\my lib"`, raw`my\ lib it\'s`, raw`perl -e "print \"ok\n\""`, raw`'a\'`])(
  'what is escaped, as in %s, means the same everywhere',
  (text) => expect(onWindows(text)).toEqual(splitWords(text, 'linux')),
);

test('elsewhere a backslash escapes', () => expect(splitWords(raw`a\b`, 'linux')).toEqual(['ab']));

test('any Windows paths come back as they were', () => {
  const part = fc.stringMatching(/^[\w.$#*()é~-]{1,6}$/);
  const path = fc
    .tuple(fc.constantFrom('D:', '.', '\\\\host'), fc.array(part, { minLength: 1 }))
    .map((each) => each.flat().join('\\'));
  fc.assert(
    fc.property(fc.array(path), fc.constantFrom('', '"', "'"), (paths, quote) => {
      expect(onWindows(paths.map((each) => quote + each + quote).join(' '))).toEqual(paths);
    }),
    { seed: 1 },
  );
});
