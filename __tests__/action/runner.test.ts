import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { describe, expect, test } from 'vitest';
import { proxyFor, proxyVariables } from '../../src/github/proxy.js';
import { storageEnvironment } from '../../src/github/storage/environment.js';
import { messages, runAction, startGitHub } from '../support/action.js';
import { FAILING, PASSING, project, readText, sh } from '../support/project.js';
import { FLAKY, failingLines, LEAN } from './suites.js';

const run = (files, inputs = {}, options = {}) => runAction({ files, inputs: { ...LEAN, ...inputs }, ...options });

// Not beside others: the action waits only a few seconds for the history.
describe('on Alpine', () => {
  test('a green run has no warning, and the history is read back directly and through the client', async () => {
    const [github, workspace] = [await startGitHub(), project({ 't/a.t': FLAKY })];
    const use = (runId, env) =>
      runAction({ github, workspace, runId, env, container: 'alpine', inputs: { retries: 1 } });
    const jobs = [await use(1), await use(2), await use(3, { HTTPS_PROXY: 'http://127.0.0.1:9' })];
    expect(jobs.map((job) => [job.conclusion, job.annotations])).toEqual(Array(3).fill(['success', []]));
    expect([github.caches.length, github.artifacts.length]).toEqual([3, 3]);
    const lookUps = github.requests.filter(({ path }) => path.includes('GetCacheEntry'));
    expect(lookUps.map(({ headers }) => headers['user-agent'].includes('@actions'))).toEqual([false, false, true]);
    expect(jobs[2].summary).toMatch(/flaky in 3 of its last 3 runs/i);
  });

  test('or anywhere without tar, the log says why there is no history', async () => {
    const job = await run({ 'a.tap': '1..1\nok\n' }, { files: 'a.tap', history: true }, { env: { PATH: project() } });
    expect([job.conclusion, job.annotations, job.log.includes('needs tar')]).toEqual(['success', [], true]);
  });
});

describe.concurrent('settings that are meant for the tests', () => {
  const LISTING = { 't/a.t': sh('env > variables', 'echo 1..1; echo ok') };
  const namesSeenBy = ({ workspace }) =>
    readText(workspace, 'variables')
      .match(/^(?:INPUT|ACTIONS)_[^=]*/gm)
      .sort();

  test("reach them, but the action's inputs and the runner's tokens do not", async () => {
    const env = { INPUT_DIR: 't/data', ACTIONS_FIXTURE_URL: 'x' };
    const job = await run(LISTING, { jobs: 2 }, { env, permissions: { checks: 'write', 'id-token': 'write' } });
    expect(namesSeenBy(job)).toEqual(['ACTIONS_FIXTURE_URL', 'INPUT_DIR']);
  });

  test('include the OIDC pair if it is asked for', async () => {
    const job = await run(LISTING, { 'share-oidc': true }, { permissions: { checks: 'write', 'id-token': 'write' } });
    expect(namesSeenBy(job)).toEqual(['ACTIONS_ID_TOKEN_REQUEST_TOKEN', 'ACTIONS_ID_TOKEN_REQUEST_URL']);
  });

  test('cost neither the artifact nor the history', async () => {
    const files = {
      'set-up.mjs': 'globalThis.isSetUp = true;',
      't/a.mjs': 'if (isSetUp) console.log("1..1\\nok");',
    };
    const env = { NODE_OPTIONS: '--import ./set-up.mjs --throw-deprecation', TAR_OPTIONS: '--no-such-option' };
    const job = await runAction({ files, env, inputs: { files: 't/a.mjs' } });
    expect([job.check.conclusion, job.annotations]).toEqual(['success', []]);
    expect([job.github.artifacts.length, job.github.caches.length]).toEqual([1, 1]);
  });

  test('leave storage those that say how to reach a server', () => {
    const NODE_OPTIONS = '-r ./a.js --use-openssl-ca --import=tsx --dns-result-order ipv4first --use-openssl-cards';
    expect(storageEnvironment({ NODE_OPTIONS }, '.').NODE_OPTIONS).toBe(
      '--use-openssl-ca --dns-result-order ipv4first',
    );
  });
});

describe.concurrent("earlier steps' problem matchers", () => {
  const one = (regexp, more = {}) => [{ regexp, message: 1, ...more }];
  const KINDS = [
    ['perl', one('^([^#].*) at \\S+ line \\d+\\.$'), '\x1b[31mUse of uninitialized value at t/a.t line 3.\x1b[0m'],
    ['gcc', one('^.*:\\d+:\\d+:\\s+error:\\s+(.*)$'), 'In src/a.c:3:9: error: no such thing'],
    ['go', one('^\\s*\\S+\\.go:\\d+:\\d+: (.*)'), '\tpkg/a.go:3:9: undefined: x'],
    ['tsc', one('^\\S+\\(\\d+,\\d+\\):\\s+error TS\\d+: (.*)$'), 'a.ts(3,9): error TS2304: no x'],
    ['pretty tsc', one('^\\S+:\\d+:\\d+\\s+-\\s+error TS\\d+: (.*)$'), 'b.ts:3:9 - error TS2304: no x'],
    ['compact', one('^.+: line \\d+, col \\d+, Error - (.+)$'), 'a.js: line 3, col 9, Error - no x (rule)'],
    [
      'stylish',
      [{ regexp: '^\\S+$' }, ...one('^\\s+\\d+:\\d+\\s+error\\s+(.*)$', { loop: true })],
      'a.js\n  3:9  error  no x',
    ],
    [
      'python',
      [{ regexp: 'File ".*", line \\d+, in ' }, ...one('^\\s*raise (.*)')],
      '  File "a.py", line 3, in f\n    raise E()',
    ],
  ];
  const matchers = KINDS.map(([owner, pattern]) => ({ owner, pattern }));
  const noise = KINDS.map(([, , text]) => `${text}\n`).join('');

  test('take these lines from any other action', async () => {
    const manifest = 'name: a\ndescription: a\nruns:\n  using: node24\n  main: a.cjs\n';
    const action = project({ 'action.yml': manifest, 'a.cjs': `console.log(${JSON.stringify(noise)})` });
    expect((await runAction({ action, matchers })).annotations).toHaveLength(KINDS.length);
  });

  test("find nothing in the tests' output, and are still there for later steps", async () => {
    const noisy = sh('cat noise noise >&2', 'echo 1..1; echo ok');
    const files = { noise, 't/a.t': noisy, 't/b.t': `system 'cat noise >&2'; ${failingLines(1)}` };
    const job = await run(files, {}, { event: 'pull_request', fork: true, matchers });
    expect(job.annotations.filter(({ source }) => source === 'matcher')).toEqual([]);
    expect(job.annotations.filter(({ file }) => file)).toMatchObject([{ file: 't/b.t', line: 2 }]);
    expect([job.log.includes('Use of uninitialized value at t/a.t line 3.'), job.matchers.length]).toEqual([
      true,
      KINDS.length,
    ]);
  });
});

describe.concurrent('a proxy', () => {
  async function startProxy(github) {
    const tunnels = [];
    const proxy = createServer().on('connect', ({ url }, client) => {
      tunnels.push(url);
      const server = connect(Number(new URL(github.url).port), '127.0.0.1');
      client.write('HTTP/1.1 200 OK\r\n\r\n');
      client.on('error', () => server.destroy()).pipe(server);
      server.on('error', () => client.destroy()).pipe(client);
    });
    await once(proxy.listen(0, '127.0.0.1').unref(), 'listening');
    return { address: `127.0.0.1:${proxy.address().port}`, tunnels };
  }

  test.each([
    ['is used', 'api.corp.localhost', 'orp.localhost,api.corp.localhost:1', true],
    ['is not used below a domain of no_proxy', 'api.corp.localhost', 'other, CORP.localhost', false],
    ['is not used for this machine', undefined, undefined, false],
  ])('%s', async (_, apiHost, NO_PROXY, isUsed) => {
    const github = await startGitHub();
    const { address, tunnels } = await startProxy(github);
    const inputs = { 'upload-artifact': true };
    const job = await run({ 't/a.t': PASSING }, inputs, { github, apiHost, env: { HTTP_PROXY: address, NO_PROXY } });
    expect([job.check.conclusion, job.annotations, tunnels.length > 0]).toEqual(['success', [], isUsed]);
  });

  test('for HTTP serves no HTTPS, for the API or for storage', () => {
    const env = { http_proxy: 'cache:3128', ALL_PROXY: 'socks://all', no_proxy: 'corp.example' };
    expect([proxyFor('http:', env), proxyFor('https:', env)]).toEqual(['http://cache:3128', undefined]);
    const set = Object.entries({ ...env, ...proxyVariables(env) }).filter(([, value]) => value);
    expect(set).toEqual(['no_proxy', 'NO_PROXY'].map((name) => [name, expect.stringContaining(',.corp.example')]));
  });
});

describe.concurrent('advice on a token', () => {
  test("a person's makes the comment, and the job's the check", async () => {
    const github = await startGitHub();
    const inputs = { token: github.personalToken, comment: 'always' };
    const job = await run({ 't/a.t': PASSING }, inputs, { github, event: 'pull_request' });
    expect([job.check.conclusion, github.comments[0].user.login, job.annotations]).toEqual(['success', 'mona', []]);
  });

  test("repeats GitHub's reason, where that is no missing permission", async () => {
    const faults = [{ method: 'POST', status: 403, body: { message: 'Repository was archived so is read-only.' } }];
    const job = await run({ 't/a.t': FAILING }, {}, { server: { faults } });
    expect([...messages(job, 'notice'), ...messages(job, 'warning')]).toEqual([
      expect.stringMatching(/403 \(Repository was archived so is read-only\)\.$/),
    ]);
  });

  test.each([
    ['a fork', { fork: true }, [expect.stringMatching(/created\. A fork's token is always read-only/)]],
    ['Dependabot', { dependabot: true }, [expect.stringMatching(/permissions of this job\.$/)]],
    ['Dependabot with permissions', { dependabot: true, permissions: { checks: 'write' } }, []],
  ])('fits %s', async (_, options, notices) => {
    const job = await run({ 't/a.t': PASSING }, {}, { event: 'pull_request', ...options });
    expect(messages(job, 'notice')).toEqual(notices);
  });
});
