import { expect, test } from 'vitest';
import { runAction } from '../support/action.js';
import { tapHarness } from '../support/processes.js';
import { project, readText } from '../support/project.js';
import { everythingPublished, LEAN } from './suites.js';

test('an unnamed test shows its source everywhere, without secrets, and in a merge that has no checkout', async () => {
  const files = { 't/a.t': "use Test::More;\nmy $key = 'hunter2';\nok($key eq 'x');\ndone_testing;\n" };
  const job = await runAction({ files, inputs: { ...LEAN, mask: 'hunter2', 'report-directory': 'out' } });
  const source = ['  1 | use Test::More;', "  2 | my $key = '***';", "> 3 | ok($key eq 'x');", '  4 | done_testing;'];
  expect(job.check.annotations).toMatchObject([{ title: "ok($key eq 'x')", message: source.join('\n') }]);
  expect(job.summary).toContain(`**\`ok($key eq 'x')\`** · [t/a.t:3]`);
  expect(job.summary).toContain(`\`\`\`\n${source.join('\n')}\n\`\`\``);
  expect(job.log).toContain(`✗ ok($key eq 'x') · t/a.t:3\n    ${source.join('\n    ')}\n`);
  expect(everythingPublished(job) + JSON.stringify(job.report)).not.toContain('hunter2');

  const elsewhere = project();
  await tapHarness(elsewhere, ['--merge-reports', `${job.workspace}/out`, '--report', 'markdown=all.md']);
  expect(readText(elsewhere, 'all.md')).toContain(source.join('\n'));
});

test('a module that does not compile is one entry with one message, whichever way it is loaded', async () => {
  const files = {
    'lib/Cart.pm': `package Cart; use strict;\nsub total {\n  my $slf = shift;\n${'  $self->add;\n'.repeat(12)}}\n1;\n`,
    't/a.t': 'use Test::More; use Cart;',
    't/b.t': 'use Test::More; my $first = <DATA>; require Cart;\n__DATA__\na\n',
    't/c.t': "use Test::More tests => 1; use_ok 'Cart';",
  };
  const job = await runAction({ files, inputs: { ...LEAN, args: '-l' } });
  expect(job.check.annotations).toMatchObject([{ path: 'lib/Cart.pm', start_line: 4 }]);
  for (const text of [job.check.annotations[0].message, job.summary]) {
    expect(text).toContain('> 4 |   $self->add;');
    expect(text).toMatch(/t\/b\.t.*t\/c\.t/s);
    expect(text).not.toContain('line 5');
  }
  expect(job.log).toContain('✗ t/b.t: died · lib/Cart.pm:4 · as in t/a.t\n');
});
