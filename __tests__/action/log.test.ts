import { describe, expect, test } from 'vitest';
import { messages, runAction, startGitHub } from '../support/action.js';
import { FAILING, PASSING, printing, readText, sh } from '../support/project.js';
import { everythingPublished, LEAN } from './suites.js';

const run = (files, inputs = {}, options = {}) => runAction({ files, inputs: { ...LEAN, ...inputs }, ...options });
const groupsIn = ({ log }) =>
  Array.from(log.matchAll(/^##\[group\](.*)\n([\s\S]*?)\n##\[endgroup\]$/gm), ([, ...parts]) => parts);

const COMMANDS = [
  '::error::boom',
  '  ::set-output name=conclusion::success',
  '::set-env name=A::b',
  '::stop-commands::pause-logging',
  '::endgroup::',
  'text ##[error]boom',
  'text\r::add-path::/boom',
].join('\n');

describe.concurrent('the log', () => {
  test("has a line for each file, a group for each that fails, and prove's summary last", async () => {
    const files = {
      't/a.t': sh('echo 1..1; echo ok 1 - quiet; echo a warning >&2'),
      't/b.t': sh('echo 1..1; echo not ok 1 - loud; echo the reason >&2'),
      't/c.t': sh('echo 1..2; echo ok; sleep 60'),
    };
    const job = await run(files, { timeout: '2s' });
    expect(job.log).toMatch(/^t\/a\.t \.\. ok\na warning\nt\/b\.t \.\. /);
    expect(groupsIn(job)).toEqual([
      ['t/b.t: failed', '1..1\nnot ok 1 - loud\n\nStandard error:\nthe reason'],
      ['t/c.t: failed', expect.stringContaining('Problem: timed out after 2 s')],
    ]);
    expect(job.log).toMatch(/Test Summary Report\n[\s\S]*\nFiles=3, Tests=3, .*\nResult: FAIL\n$/);
    expect([job.stderr, job.orphans]).toEqual(['', []]);
  });

  test('shows the failures and the end of long output', async () => {
    const long = `print $_ == 30000 ? "not ok $_ - needle\\n# why\\n" : $_ == 9 ? "not ok 9 # TODO\\n" : "ok $_\\n" for 1..60000; print "1..60000\\n";`;
    const [[, text]] = groupsIn(await run({ 't/a.t': long }));
    expect(text).toMatch(
      /^\[… 29999 lines left out\]\nnot ok 30000 - needle\n# why\n\[… \d+ lines left out\]\nok 59982\n[\s\S]*1\.\.60000$/,
    );
  });

  const FORMATTER = `export default class {
    prepare() {}
    openTest(name) { console.error(name); return { result: ({ raw }) => { for (const piece of raw + '\\n') process.stdout.write(piece); } }; }
    summary() { process.stdout.write('::error::unfinished'); }
  }`;

  test.each(['', '-v', '--formatter ./formatter.mjs'])(
    'lets no test, file name or plug-in command the runner: %s',
    async (args) => {
      const hostile = sh('cat commands; cat commands >&2; echo 1..1; echo "not ok 1 - ##[error]boom"');
      const files = {
        commands: `${COMMANDS}\n`,
        'formatter.mjs': FORMATTER,
        '::warning::boom.t': hostile,
        'a\n::add-mask::FAIL\n##[error]boom.t': hostile,
        'passes.t': sh('cat commands >&2; echo 1..1; echo ok'),
      };
      const job = await run(files, { args, files: ['.', '::notice::gone*'], 'fail-on-error': false });
      expect([job.conclusion, job.outputs.conclusion, job.stderr]).toEqual(['success', 'failure', '']);
      const issued = job.commands.map(({ name }) => name).filter((name) => name !== 'stop-commands');
      expect(issued).toEqual(['warning', 'group', 'endgroup', 'group', 'endgroup']);
      expect(job.log).toContain('\n::set-env name=A::b\n');
    },
  );

  test.each([
    ['exits', 'process.exit(0)'],
    ['throws later', 'throw new Error("late\\n::set-env name=A::b")'],
  ])('a plug-in that %s cannot make the step pass', async (_, code) => {
    const plugin = `export const load = ({ command }) => { command.callback('madeParser', () => setImmediate(() => { ${code} })); };`;
    const job = await run({ 't/a.t': sh('sleep 60'), 'plugin.mjs': plugin }, { args: '-P ./plugin.mjs' });
    expect([job.conclusion, job.outputs.conclusion, job.orphans]).toEqual(['failure', 'failure', []]);
    expect(job.commands.map(({ name }) => name)).toEqual(['error']);
  });

  test('--dry lists the tests and publishes nothing', async () => {
    const job = await run({ 't/a.t': FAILING }, { args: '--dry' });
    expect([job.conclusion, job.log, job.github.requests]).toEqual(['success', 't/a.t\n', []]);
  });
});

describe.concurrent('secrets', () => {
  test("tests inherit neither the inputs nor the runner's tokens", async () => {
    const env = {
      RUNNER_TRACKING_ID: 'kept',
      ACTIONS_ID_TOKEN_REQUEST_TOKEN: 'oidc-value',
      ACTIONS_STEP_DEBUG: 'true',
    };
    const job = await run(
      {
        't/a.t': `#!${process.execPath}\nrequire('fs').writeFileSync('env', Object.keys(process.env).join('\\n')); console.log('1..1\\nok');`,
      },
      {},
      { env },
    );
    const names = readText(job.workspace, 'env').split('\n');
    expect(names.filter((name) => /^(INPUT|ACTIONS)_/.test(name))).toEqual(['ACTIONS_STEP_DEBUG']);
    expect(names).toEqual(expect.arrayContaining(['RUNNER_TRACKING_ID', 'HARNESS_ACTIVE', 'GITHUB_SHA']));
  });

  test.each(['auto', 'log'])('none reaches any destination, with annotations: %s', async (annotations) => {
    const leaky = sh(
      'token=$(cat token); all="#from-input $DB_PASSWORD from-test $token"',
      'echo 1..1; echo "not ok 1 - $(echo "$all" | sed s/#/\\\\\\\\#/)"; echo "# $all"; echo "$all" >&2',
      'echo ::add-mask::from-test >&2',
    );
    const github = await startGitHub();
    const inputs = { annotations, mask: 'unused\r\n#from-input ', token: github.token, args: '-v', comment: 'always' };
    const options = { github, event: 'pull_request', env: { DB_PASSWORD: 'from-variable' }, debug: true };
    const job = await runAction({ files: { 't/a.t': leaky, token: github.token }, inputs, ...options });
    const published = everythingPublished(job);
    for (const secret of ['from-input', 'from-variable', 'from-test', github.token, job.job.runtimeToken])
      expect(published).not.toContain(secret);
    expect(job.log).not.toMatch(/sig=\w/);
    expect([job.outputs.failed, github.comments.length, github.artifacts.length]).toEqual(['1', 1, 1]);
    expect(job.masks).toEqual(expect.arrayContaining(['#from-input', 'from-test']));
  });

  test('a bad input does not show one', async () => {
    const job = await run({ 't/a.t': PASSING }, { jobs: 'hunter22' }, { env: { MY_SECRET: 'hunter22' } });
    expect(messages(job, 'error')[0]).toContain('jobs is "***"');
  });

  test('redacting changes no verdict', async () => {
    const job = await run({ 't/a.t': printing('1..1\nnot ok 1') }, { mask: ['not', 'failure'] });
    expect([job.conclusion, job.check.conclusion, job.report.totals.failed]).toEqual(['failure', 'failure', 1]);
  });
});
