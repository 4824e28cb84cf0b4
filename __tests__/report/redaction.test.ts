import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Redactor } from '../../src/report/redaction/redactor.js';
import { secretsIn } from '../../src/report/redaction/secrets.js';
import { writeFormat } from '../../src/report/save.js';
import { FORMAT_NAMES } from '../../src/spec/format-names.js';
import { LIMITS } from '../../src/tap/limits.js';
import { runSuite } from '../execute/engine.js';
import { runs } from '../support/arbitraries.js';
import { printing, project, sh } from '../support/project.js';

async function everythingPublished(files, secrets) {
  const { results } = await runSuite(project(files), Object.keys(files), {
    collect: { redactor: new Redactor(secrets) },
  });
  let text = '';
  for (const format of FORMAT_NAMES) {
    writeFormat(results, format, (more) => {
      text += more;
    });
  }
  return { text, report: results.report };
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
  ["it's secret", ["it''s secret", "it\\'s secret"]],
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
