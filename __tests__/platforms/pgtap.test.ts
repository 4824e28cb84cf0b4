import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { LEAN } from '../action/suites.js';
import { codeBlocksIn } from '../library/code-blocks.js';
import { runAction } from '../support/action.js';
import { tapHarness } from '../support/processes.js';
import { project, readJson } from '../support/project.js';

const VERSIONS = '/usr/share/postgresql';
const version = (existsSync(VERSIONS) ? readdirSync(VERSIONS) : []).find((each) =>
  existsSync(`${VERSIONS}/${each}/extension/pgtap.control`),
);

const sql = (...lines) => `BEGIN;\nSELECT plan(1);\n${lines.join('\n')}\nROLLBACK;\n`;
const FILES = {
  'test/error.sql': sql("SELECT pass('runs');", 'SELECT * FROM no_such_table;'),
  'test/fails.sql': sql("SELECT is(100, 107, 'adds tax');", 'SELECT * FROM finish();'),
  'test/passes.sql': sql("SELECT pass('runs');", 'SELECT * FROM finish();'),
};

function expectVerdicts({ files, failures }) {
  expect(files).toMatchObject([{ status: 'failed', exitCode: 3 }, { status: 'failed' }, { status: 'passed' }]);
  expect(failures).toMatchObject([{ file: 'test/fails.sql', line: 3, expected: '107', actual: '100' }]);
}

describe.runIf(version)("pgTAP on Debian's PostgreSQL", () => {
  // A server of its own, which listens only on a socket in this folder.
  const folder = project();
  const env = { PGHOST: folder, PGPORT: '5432', PGUSER: 'tester', PGDATABASE: 'postgres' };
  // PostgreSQL refuses to run as root.
  const owner = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};
  const tool = (name, ...args) =>
    execFileSync(`/usr/lib/postgresql/${version}/bin/${name}`, args, { cwd: folder, env, ...owner });

  beforeAll(() => {
    chmodSync(folder, 0o777);
    tool('initdb', '--no-sync', '--auth=trust', '--username=tester', 'data');
    tool('pg_ctl', 'start', '-D', 'data', '-l', 'log', '-o', `-F -h '' -k ${folder}`);
    tool('psql', '-c', 'CREATE EXTENSION pgtap');
  });
  afterAll(() => tool('pg_ctl', 'stop', '-D', 'data', '-m', 'immediate'));

  test('by the step in the docs', async () => {
    const { code } = codeBlocksIn('docs/producers.md', /^yaml$/).find((block) => block.code.includes('psql'));
    const job = await runAction({ files: FILES, env, inputs: { ...LEAN, ...parse(code)[0].with } });
    expectVerdicts(job.report);
  });

  test('by --source pgTAP', async () => {
    const cwd = project(FILES);
    const options = [`host=${folder}`, 'port=5432', 'username=tester', 'dbname=postgres'].flatMap((each) => [
      '--pgtap-option',
      each,
    ]);
    await tapHarness(cwd, ['--source', 'pgTAP', ...options, '--ext', '.sql', '--report', 'json=r.json', 'test']);
    expectVerdicts(readJson(cwd, 'r.json'));
  });
});
