// The search for a culprit, on changes that reword every function of a library and get one of them wrong.

import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { command } from './contenders.mjs';
import { median } from './figures.mjs';

const FUNCTIONS_OF_MODULE = 10;
const numbers = (count) => Array.from({ length: count }, (_, index) => index);

/** Each function is a hunk, and the one test file calls them all. `wrong` is counted from 0. */
function change(hunks, wrong) {
  const modules = numbers(hunks / FUNCTIONS_OF_MODULE);
  const library = (bodyOf) =>
    Object.fromEntries(
      modules.map((module) => {
        const functions = numbers(FUNCTIONS_OF_MODULE)
          .map((index) => module * FUNCTIONS_OF_MODULE + index)
          .map((number) => `sub add${number} {\n    ${bodyOf(number)}\n}\n`);
        return [`lib/Part${module}.pm`, `${functions.join('')}1;\n`];
      }),
    );
  const test = [
    'use Test::More;',
    ...modules.map((module) => `use Part${module};`),
    ...numbers(hunks).map((number) => `is add${number}(1), ${number + 1}, 'adds ${number}';`),
    'done_testing;\n',
  ];
  const place = `lib/Part${Math.floor(wrong / FUNCTIONS_OF_MODULE)}.pm:${3 * (wrong % FUNCTIONS_OF_MODULE) + 2}`;
  return {
    files: { ...library((number) => `return $_[0] + ${number};`), 't/all.t': test.join('\n') },
    uncommitted: library((number) => `return ${number} ${number === wrong ? '-' : '+'} shift;`),
    target: 't',
    counts: { failed: 1, named: [place] },
  };
}

function search(suite) {
  const json = join(suite.folder, 'report.json');
  const run = command('-l', '--find-culprit', `--report=json=${json}`)(suite);
  const { files, culprits } = JSON.parse(readFileSync(json, 'utf8'));
  rmSync(json);
  const named = culprits
    .flatMap(({ changes }) => changes)
    .map(({ file, startLine, endLine }) => `${file}:${startLine}${endLine > startLine ? `-${endLine}` : ''}`);
  return { ...run, runs: files[0].investigation.runs, counts: { ...run.counts, named } };
}

const medianRuns = (most) => ({
  of: (round) => median(Object.values(round).map((entry) => entry.runs)),
  unit: ' runs of the failing file',
  most,
});

export const culpritGroups = [
  {
    rounds: 1,
    entries: () => [3, 29, 50, 76, 98].map((wrong) => [`hunk ${wrong}`, search, change(100, wrong)]),
    rows: { 'A culprit among 100 hunks, in five places': [medianRuns(15)] },
  },
  {
    rounds: 3,
    entries: () => [
      ['small', search, change(100, 62)],
      ['large', search, change(1000, 627)],
    ],
    rows: {
      'A culprit among 1,000 hunks, beside 100': [
        { of: ({ large }) => large.runs, unit: ' runs' },
        { of: ({ large, small }) => large.milliseconds / small.milliseconds, unit: '× the time', most: 12 },
      ],
    },
  },
];
