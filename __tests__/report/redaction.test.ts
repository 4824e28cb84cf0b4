import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Redactor } from '../../src/report/redaction/redactor.js';
import { secretsIn } from '../../src/report/redaction/secrets.js';
import { writeFormat } from '../../src/report/save.js';
import { FORMAT_NAMES } from '../../src/spec/reports.js';
import { LIMITS } from '../../src/tap/limits.js';
import { runSuite } from '../execute/engine.js';
import { runs } from '../support/arbitraries.js';
import { printing, project, sh } from '../support/project.js';

async function everythingPublished(files, secrets) {
  const { results } = await runSuite(project(files), Object.keys(files), {
    host: { redactor: new Redactor(secrets) },
  });
  let text = '';
  for (const format of FORMAT_NAMES) {
    writeFormat(results, format, (more) => {
      text += more;
    });
  }
  const unpacked = text.replace(/class="lists">([^<]*)/g, (_, data) =>
    inflateSync(Buffer.from(data, 'base64')).toString(),
  );
  return { text: unpacked.replace(/sha256-[^']*/g, ''), report: results.report };
}

test('variables are secret by their names, unless their values are short, common or paths', () => {
  const secret = {
    NPM_TOKEN: 'npm_abcdef',
    PGPASSWORD: 'hunter2',
    AWS_SECRET_ACCESS_KEY: 'wJalrXUt',
    api_key: 'k-123456',
  };
  const harmless = {
    A_TOKEN: 'true',
    DB_PASSWORD: 'postgres',
    TOKEN_FILE: 'tokens.txt',
    OLDPWD: 'elsewhere',
    MY_KEY: process.cwd(),
  };
  const url = { DATABASE_URL: 'postgres://app:s3cr3t-pw@db/app' };
  expect(secretsIn({ ...secret, ...harmless, ...url })).toEqual([...Object.values(secret), 's3cr3t-pw']);
});

test.each([
  ['a"b\\c#d$e', ['a\\"b\\\\c#d$e', 'a"b\\\\c\\#d$e', 'a%22b%5Cc%23d%24e', 'a"b\x1b[31m\\c#d$e']],
  ['up/down (77)', ['up%2fdown%20(77)', 'up%2Fdown+%2877%29']],
  ["it's secret", ["it''s secret", "it\\'s secret"]],
  ['back\\\\slash\\#es', ['back\\slash#es']],
  ['line one\nline two', ['line one', 'line two', 'line one\\nline two']],
])('%j is found in its other forms', (secret, forms) => {
  expect(forms.map((form) => new Redactor([secret]).redact(`<${form}>`))).toEqual(forms.map(() => '<***>'));
});

test('a secret is found in Base64 at any offset, in overlap with another, and cut short', () => {
  const { redact } = new Redactor(['ghs_0123456789abcdef', 'cdef-and-more']);
  for (const user of ['x:', 'xy:', 'xyz:'])
    expect(redact(btoa(`${user}ghs_0123456789abcdef`))).toMatch(/^.{0,8}\*\*\*.{0,4}$/);
  expect(redact('ghs_0123456789abcdef-and-more!')).toBe('***!');
  expect(redact('got ghs_01234[… cut]')).toBe('got ***[… cut]');
});

test.each([
  ['DATABASE_URL', 'postgres://app:made%2Fup%2Bvalue42@db/app', 'made/up+value42'],
  ['APP_SECRET', 'amqp://app:madeup77@mq/app', 'madeup77'],
  ['APP_SECRET', 'amqp://app:m%C3%A4de%up77@mq/app', 'mäde%up77'],
  ['CACHE', 'redis://:made@up77@cache:6379/0', 'made@up77'],
  ['CACHE', 'redis://app:made/up77@cache', 'made/up77'],
  ['OPTIONS', '--one=jdbc:mysql://a:other99@one/x --two=mysql://b:madeup77@two/y', 'madeup77'],
  ['REMOTE', 'https://madeup77madeup77madeup77@host/repository', 'madeup77madeup77madeup77'],
  ['DATABASE_URL', 'postgres://db/app?user=app&password=made+up%2677&ssl=1', 'made up&77'],
  ['DSN', 'dbi:Pg:host=db;password=madeup77;user=app', 'madeup77'],
  ['DSN', "host=db password='made up 77'", 'made up 77'],
  ['API_TOKEN', 'made%2Fup%3D77', 'made/up=77'],
  ['REGISTRY_AUTH', btoa('app:madeup77'), 'madeup77'],
  ['CLOUD_CREDENTIALS', '{"type": "account", "private_key": "made\\/up77\\nsecond line"}', 'made/up77'],
])('of %s=%s, %s is found as a program uses it', (name, value, used) => {
  expect(new Redactor(secretsIn({ [name]: value })).redact(`<${used}> account app`)).toBe('<***> account app');
});

test('what only looks like a password is left alone', () => {
  const env = {
    REGISTRY: 'https://registry:4873/packages/@scope/name',
    REMOTE: 'ssh://deployer@host/repository',
    DATABASE_URL: 'postgres://app:postgres@db/app?sslmode=disable&sort_key=created',
    OPTIONS: 'passes=several tokens=thousands',
  };
  expect(secretsIn(env)).toEqual([]);
  expect(new Redactor(['mysql://app:p%61ssword@db']).redact('wrong password')).toBe('wrong password');
});

test.each([
  ['[… cut]6789abcdef was sent', '[… cut]*** was sent'],
  ['[… cut]\ncdef was sent', '[… cut]\n*** was sent'],
  ['[… cut]\ndef was sent', '[… cut]\ndef was sent'],
  ['sent ghs_\n[… cut]', 'sent ***\n[… cut]'],
  ['[… cut]_012345[… cut]', '[… cut]***[… cut]'],
  ['[… cut] and cdef', '[… cut] and cdef'],
])('beside a cut, %j becomes %j', (text, redacted) => {
  expect(new Redactor(['ghs_0123456789abcdef', 'cut']).redact(text)).toBe(redacted);
});

test('a token is found where a table or Base64 has wrapped it', async () => {
  const token = 'madeup_11AAbbCCdd0Zq7kLm9Np2Rs4Tv6Wx8Yz_1a3B5c7D9e1F3g5H7i9J1k3L5m7N9o1P3q5R7s9T1u3V5w';
  const script = `use Test2::V0; use MIME::Base64; my $token = reverse '${[...token].reverse().join('')}';
    is($token, 'x' x 90); diag encode_base64("me:$token"); done_testing;`;
  const { text, report } = await everythingPublished({ 'a.t': script }, [token]);
  expect(report.failures[0].details.match(/^# \| \*\*\* +\|/gm)).toHaveLength(3);
  for (const form of [token, btoa(`me:${token}`)]) {
    expect(form.match(/.{8}/g).filter((piece) => text.includes(piece))).toEqual([]);
  }
});

test.each([
  ['sent 0123456789ab…', 'sent ***…'],
  ['é…3456789abcde…', 'é…***…'],
  ['sent 0123456789a…', 'sent 0123456789a…'],
  ['t/shopping-basket.t', 't/shopping-basket.t'],
  ['short0123456', 'short0123456'],
])('of long tokens, %j becomes %j', (text, redacted) => {
  const secrets = ['ghs_0123456789abcdef', 'https://host/hooks/shopping-basket/for-alerts', 'short0123456789ABCD'];
  expect(new Redactor(secrets).redact(text)).toBe(redacted);
});

test('twelve characters of a token are found at any offset', () => {
  const { redact } = new Redactor(['ghs_0123456789abcdef']);
  for (let offset = 0; offset < 25; offset++) {
    expect(redact(`${'.'.repeat(offset)}23456789abcd`)).toBe(`${'.'.repeat(offset)}***`);
  }
});

test('a mask is learnt wherever the output is split, and as the runner decodes it', () => {
  const line = Buffer.from(`${'.'.repeat(20)}\n::add-mask::f%0As%25\n`);
  for (let at = 0; at < line.length; at++) {
    const redactor = new Redactor();
    redactor.learnFrom(() => [line.subarray(0, at), line.subarray(at)]);
    expect(redactor.redact('<f\ns%>')).toBe('<***>');
  }
});

test('each of very many secrets is found', () => {
  const secrets = Array.from({ length: 1200 }, (_, index) => `zq${index}x`);
  const { redact } = new Redactor(secrets);
  expect(new Set(secrets.map(redact))).toEqual(new Set(['***']));
});

test("a variable's value is a secret from six characters on", () => {
  expect(secretsIn({ A_TOKEN: 'zq7ab', B_TOKEN: 'zq7abc' })).toEqual(['zq7abc']);
});

test('a secret that is learnt later is found around the mask of an earlier one', () => {
  const redactor = new Redactor(['middle']);
  const early = redactor.redact('<start-middle-finish>');
  redactor.add('start-middle-finish');
  expect(redactor.redact(early)).toMatch(/^<\*+>$/);
});

test('redacting twice changes no more than once', () => {
  const text = (maxLength) => fc.string({ unit: fc.constantFrom(...'ab*c\n', '[… cut]', '***', '\x1b[1m'), maxLength });
  const property = fc.property(fc.array(text(7), { maxLength: 4 }), text(40), (secrets, printed) => {
    const { redact } = new Redactor(secrets);
    expect(redact(redact(printed))).toBe(redact(printed));
  });
  fc.assert(property, runs(3000));
});

test('no secret survives in any text', () => {
  const secret = fc
    .string({ minLength: 1, unit: 'grapheme' })
    .filter((text) => text === text.trim() && !text.includes('*'));
  const property = fc.property(fc.array(secret, { minLength: 1 }), fc.string(), (secrets, filler) => {
    const redacted = new Redactor(secrets).redact(filler + secrets.join(filler));
    expect(secrets.filter((each) => redacted.includes(each))).toEqual([]);
  });
  fc.assert(property, runs(200));
});

test('no format holds a secret, wherever a test put it, nor one that a later test masks', async () => {
  const { text, report } = await everythingPublished(
    {
      'name-zq7given.t': printing('1..0 # SKIP zq7given'),
      'name-zq7later.t': printing('1..1\nnot ok 1 - zq7later'),
      'a.t': printing(
        [
          'TAP version 14',
          'junk zq7given',
          '# Subtest: zq7given',
          '    not ok 1 - zq7later',
          '      ---',
          '      actual: zq7given',
          '      expected: zq7later',
          '      ...',
          '    1..1',
          'not ok 1 - zq7given',
          'ok 2 - zq7given # TODO zq7later',
          '# zq7given',
          '1..2',
        ].join('\n'),
      ),
      'b.t': sh(
        'echo "::add-mask::zq7later" >&2',
        'echo "died of zq7given at b.t line 2." >&2',
        'echo "Bail out! zq7later"',
        'exit 9',
      ),
    },
    ['zq7given'],
  );
  expect(text).not.toContain('zq7');
  expect(report.totals).toMatchObject({ files: 4, failed: 2, todo: 1 });
  expect([report.files[0].file, report.files[1].file]).toEqual([null, null]);
  expect(report.failures[0].test).toBe(report.files[1].name);
  expect(report.files[0].name).not.toBe(report.files[1].name);
});

test('text is redacted before it is cut', async () => {
  const secret = `zq7${'x'.repeat(40)}`;
  const lines = Array.from(
    { length: 12 },
    (_, shift) => `not ok - ${'.'.repeat(LIMITS.nameBytes - 24 + shift)}${secret}`,
  );
  const { text } = await everythingPublished({ 'a.tap': `${lines.join('\n')}\n1..12\n` }, [secret]);
  expect(text).not.toContain('zq');
});

test('a line of source is redacted before it is cut', async () => {
  const line = `${"fail 'x'; #".padEnd(LIMITS.sourceLineBytes - Buffer.byteLength('[… cut]') - 3, '.')}zq7madeup-value`;
  const { text, report } = await everythingPublished({ 'a.t': `use Test::More tests => 1;\n${line}\n` }, [
    'zq7madeup-value',
  ]);
  expect([report.failures[0].source.lines[1].slice(-4), text.includes('zq7')]).toEqual(['.***', false]);
});

test('the end of standard error is redacted before it is cut', async () => {
  const secret = 'zq\n7x\nqz';
  const script = sh(`printf '${secret}\\n' >&2`, 'seq 59 >&2', 'exit 9');
  const { report } = await everythingPublished({ 'a.t': script }, [secret]);
  expect(report.files[0].stderr.split('\n').slice(0, 2)).toEqual(['***', '1']);
});

test('redaction changes no verdict and no markup', async () => {
  const secrets = ['not ok', 'ok', 'failed', 'FAIL', 'TODO', '1', 'testcase'];
  const { text, report } = await everythingPublished(
    { 'a.t': printing('1..2\nnot ok 1 - failed\nnot ok 2 # TODO') },
    secrets,
  );
  expect(report).toMatchObject({ status: 'FAIL', totals: { failed: 1, todo: 1 }, failures: [{ name: '***' }] });
  expect(text).toContain('\n    not ok 1 - ***\n');
  expect(text).toContain('<testcase ');
});
