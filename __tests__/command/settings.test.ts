import { availableParallelism } from 'node:os';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Command } from '../../src/compat/command/command.js';
import { parseFlags, SPELLINGS } from '../../src/spec/flags/parse-flags.js';
import { project } from '../support/project.js';

const empty = project();
const commandFor = (args, env = {}, cwd = empty) => new Command({ cwd, env }).processArgs(args);
const settingsOf = (line, env = {}, cwd = empty) => commandFor(line.split(' ').filter(Boolean), env, cwd).settings;

describe('flags', () => {
  test.each([
    ['-lvj3 t', { usesLib: true, verbosity: 1, jobs: 3, files: ['t'] }],
    ['-j auto', { jobs: availableParallelism() }],
    ['-jautol', { jobs: availableParallelism(), usesLib: true }],
    ['--time --sh --ru=seq=a', { timer: true, shuffle: true, rules: { par: [{ seq: 'a' }] } }],
    ['--timeo 5m --sha 2/4 --ret=2', { timeoutMs: 300_000, shard: { index: 2, count: 4 }, retries: 2 }],
    ['--fail --fail-on', { failures: true, failOnFlaky: true }],
    ['--report json=a=b --report tap=-', { reports: [{ file: 'a=b' }, { format: 'tap', file: '-' }] }],
    ['-v -- -q.t :: --norc -l', { verbosity: 1, files: ['-q.t'], testArgs: ['--norc', '-l'], usesLib: false }],
    ['--source ./a/Sql.mjs --sql-option a=1 t', { sources: [{ options: ['a=1'] }], files: ['t'] }],
  ])('%s', (line, expected) => {
    expect(settingsOf(line)).toMatchObject(expected);
  });

  test.each([
    ['--timeout soon', /--timeout is "soon", but must be a time/],
    ['--shard 5/4', /--shard is "5\/4"/],
    ['--retries -1', /--retries is "-1"/],
    ['--report xml=a', /FORMAT=FILE.*junit/],
    ['--rules t/*.t', /seq=GLOB or par=GLOB/],
    ['--tapversion 15', /12, 13 or 14/],
    ['--merge-reports a b', /Repeat the flag/],
    ['--source File --file-option x', /KEY=VALUE/],
    ['--rc', /--rc needs a value/],
  ])('refuses %s', (line, message) => {
    expect(() => settingsOf(line)).toThrow(message);
  });

  test.each([
    ['--vrebose', 'There is no flag --vrebose. Did you mean --verbose?'],
    ['--retry=2', 'There is no flag --retry. Did you mean --retries?'],
    ['--report-dirs', 'Did you mean --report-directory?'],
    ['-timer', 'There is no flag -i (in -timer). Did you mean --timer?'],
    ['--xyzzy', 'See tap-harness --help'],
    ['--re', 'more than one flag: --recurse, --reverse'],
    ['-jtwo', '-j is "two", but must be a whole number'],
    ['--timer=1', '--timer takes no value'],
    ['--exec', '--exec needs a value'],
    ['--pgtap-option', 'no --source is named pgtap'],
  ])('explains %s', async (word, message) => {
    expect((await commandFor([word]).explainBadFlags()).join('\n')).toContain(message);
  });

  test('a file that looks like a flag is a file', async () => {
    expect(await commandFor(['--odd.t'], {}, project({ '--odd.t': '' })).explainBadFlags()).toEqual([]);
  });

  test('any words parse, and each that is no flag is passed on in order', () => {
    const word = fc.oneof(
      fc.constantFrom(...SPELLINGS.keys()),
      fc.string(),
      fc.stringMatching(/^-{1,2}[a-zI=1]{0,5}$/),
    );
    fc.assert(
      fc.property(fc.array(word), fc.array(fc.stringMatching(/^\w+$/)), (words, names) => {
        const { rest, bad } = parseFlags([...names, ...words]);
        expect(rest.slice(0, names.length)).toEqual(names);
        expect(rest).toEqual(expect.arrayContaining([...bad.keys()]));
      }),
      { seed: 1 },
    );
  });
});

describe('files and variables', () => {
  const text = "# ours\r\n\r\n-l  \r\n-I 'é b' # why\r\n";
  test.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['Latin-1', Buffer.from(text, 'latin1')],
  ])('.proverc in %s', (_, bytes) => {
    const expected = { usesLib: true, includes: ['é b'], files: [] };
    expect(settingsOf('', {}, project({ '.proverc': bytes }))).toMatchObject(expected);
  });

  test('a conflict names the rc file behind it', () => {
    expect(() => settingsOf('-q', {}, project({ '.proverc': '-v' }))).toThrow(/-v and -q .*\.proverc/);
  });

  test('addRcFile comes before the command line', () => {
    const command = new Command({ cwd: project({ 'ci.rc': '-j4 -l' }), env: {} });
    expect(command.addRcFile('ci.rc').processArgs(['-j2']).settings).toMatchObject({ jobs: 2, usesLib: true });
  });

  test.each([
    [{ HARNESS_OPTIONS: 'j:c:aout.tgz' }, { jobs: 9, color: true, archive: 'out.tgz' }],
    [{ HARNESS_OPTIONS: 'fTAP-Formatter-JUnit' }, { formatter: 'TAP::Formatter::JUnit' }],
    [{ HARNESS_OPTIONS: 'j2:f./my-dots.mjs' }, { formatter: './my-dots.mjs' }],
    [
      { HARNESS_IGNORE_EXITCODE: '1', HARNESS_SUBCLASS: 'x' },
      { ignoreExit: true, harness: 'x' },
    ],
  ])('%j', (env, expected) => {
    expect(settingsOf('', env)).toMatchObject(expected);
  });
});
