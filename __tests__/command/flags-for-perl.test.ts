import { describe, expect, test } from 'vitest';
import { tapHarness } from '../support/processes.js';
import { project } from '../support/project.js';

const FILES = { 'lib/Cart.pm': '1;', 'a.t': 'use Cart; print "1..1\\nok\\n";', 'a.tap': '1..1\nok\n' };

describe.concurrent('the flags for Perl', () => {
  test.each([
    [['-l', '--exec', 'perl'], /-l is ignored with exec.*HARNESS_PERL/],
    [['-Ilib', '-w', '--exec', 'env perl'], /-I, -w are ignored/],
  ])('are said to be ignored: %j', async (args, notice) => {
    expect(await tapHarness(project(FILES), [...args, 'a.t'])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(notice),
    });
  });

  test.each([
    [['-l', '--exec', 'perl -Ilib', 'a.t'], {}],
    [['-l', '--exec', 'cat', 'a.tap'], {}],
    [['-l', 'a.t'], { HARNESS_PERL: 'perl' }],
    [['-l', '--run', 'perl a.t'], {}],
  ])('need no notice: %j', async (args, env) => {
    expect(await tapHarness(project(FILES), args, { env })).toMatchObject({ status: 0, stderr: '' });
  });
});
