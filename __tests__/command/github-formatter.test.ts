import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { tapHarness } from '../support/processes.js';
import { PASSING, project, sh } from '../support/project.js';

const CART = "use Test::More;\nis 100, 107, 'adds tax, 7%';\ndone_testing;\n";
const withoutTimes = (text) => text.replace(/^Files=.*/m, '');

describe.concurrent('--formatter github', () => {
  test.each(['github', 'TAP::Formatter::GitHubActions'])(
    "as %s is prove's console, and annotations from the workspace",
    async (name) => {
      const workspace = project({ 'shop/t/a.t': PASSING, 'shop/t/cart.t': CART });
      const [cwd, options] = [join(workspace, 'shop'), { env: { GITHUB_WORKSPACE: workspace } }];
      const [usual, ours] = await Promise.all([
        tapHarness(cwd, [], options),
        tapHarness(cwd, ['--formatter', name], options),
      ]);
      expect(ours.stdout.match(/^::.*/gm)).toEqual([
        expect.stringMatching(
          /^::error title=adds tax%2C 7%25,file=shop\/t\/cart.t,line=2::expected: 107%0A {2}actual: 100/,
        ),
      ]);
      expect([ours.status, withoutTimes(ours.stdout.replace(/^::.*\n/gm, '')), ours.stderr]).toEqual([
        1,
        withoutTimes(usual.stdout),
        usual.stderr,
      ]);
    },
  );

  test("a test's text commands nothing, but its masks are kept", async () => {
    const cwd = project({
      't/a.t': sh(
        'echo ::add-mask::hunter22',
        'echo "::set-env name=A::b" >&2',
        'echo 1..1',
        'echo "not ok 1 - hunter22 ##[error]x"',
      ),
    });
    const { stdout, stderr } = await tapHarness(cwd, ['--formatter=github', '-v']);
    const obeyed = stdout.replace(/^::stop-commands::(.+)\n[\s\S]*?^::\1::\n/gm, '');
    expect(obeyed.match(/^::[\w-]+/gm)).toEqual(['::add-mask', '::error']);
    expect([stderr, stdout.includes('::set-env'), stdout.match(/hunter22/g).length]).toEqual(['', true, 1]);
  });

  test('it stays within the ten errors that the runner shows, and says how many more there are', async () => {
    const lines = Array.from({ length: 14 }, (_, index) => `is ${index}, 99, 'case ${index}';\n`);
    const { stdout } = await tapHarness(project({ 't/a.t': `use Test::More;\n${lines.join('')}done_testing;` }), [
      '--formatter=github',
    ]);
    // The runner adds one of its own to a step that fails.
    expect([stdout.match(/^::error/gm).length, stdout.match(/^::notice.*/gm)]).toEqual([
      9,
      [expect.stringContaining('5 more annotations')],
    ]);
  });
});
