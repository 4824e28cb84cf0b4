// `make test` by itself, and as a wrapped command with all its reports.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { commandWithReports, timed } from './contenders.mjs';
import { onOne, times } from './figures.mjs';
import { perlTests } from './suites.mjs';

const SCRIPT = 'make test';

function distribution(count) {
  const { files, counts } = perlTests(count, 'use Cart;');
  return {
    files: {
      ...files,
      'lib/Cart.pm': 'package Cart;\n1;\n',
      'Makefile.PL': "use ExtUtils::MakeMaker;\nWriteMakefile(NAME => 'Cart', VERSION => 1);\n",
    },
    target: `--wrap=${SCRIPT}`,
    counts: { tests: counts.tests },
  };
}

function plain({ folder }) {
  if (!existsSync(join(folder, 'blib'))) timed(['sh', '-c', 'perl Makefile.PL && make'], folder);
  const run = timed(SCRIPT.split(' '), folder);
  return { ...run, counts: { tests: Number(/^Files=\d+, Tests=(\d+)/m.exec(run.stdout)?.[1]) } };
}

export const wrapGroups = [
  {
    rounds: 7,
    entries: () =>
      onOne(distribution(50), {
        [SCRIPT]: plain,
        wrapped: commandWithReports(),
        'two jobs': commandWithReports('-j2'),
      }),
    rows: {
      '`wrap: make test` on 50 files, with reports': [times('wrapped', SCRIPT, 1.1)],
      '`wrap: make test` on 50 files, with reports and `jobs: 2`': [times('two jobs', SCRIPT, 0.65)],
    },
  },
];
