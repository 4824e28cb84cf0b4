// Measures dist/ beside prove and tap-parser, and prints the figures of docs/performance.md.
// Usage: node benchmark/run.mjs [part of a row's name …]

import { deepStrictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { action, bareNode, command, commandWithReports, prove, tapParser } from './contenders.mjs';
import { culpritGroups } from './culprits.mjs';
import { growth, median, memory, onOne, plus, tenfold, times } from './figures.mjs';
import {
  failures,
  mooseTests,
  oneBrokenModule,
  passingPoints,
  perlTests,
  pointsWithYaml,
  shellTests,
} from './suites.mjs';
import { wrapGroups } from './wrap.mjs';

const GROUPS = [
  {
    rounds: 3,
    entries: () =>
      onOne(passingPoints(1_000_000), {
        ours: command('-Q'),
        'prove -Q': prove('-Q'),
        'with reports': commandWithReports(),
        prove: prove(),
        'tap-parser': tapParser,
      }),
    rows: {
      '1,000,000 passing points, `-Q`': [
        times('ours', 'prove -Q', 0.08),
        memory('ours', 120),
        times('ours', 'tap-parser'),
      ],
      '1,000,000 passing points, with a report folder': [
        times('with reports', 'prove', 0.25),
        memory('with reports', 160),
      ],
    },
  },
  {
    rounds: 3,
    entries: () => tenfold(passingPoints, 500_000, commandWithReports()),
    rows: { 'From 500,000 to 5,000,000 points, with reports': [times('large', 'small', 12), growth] },
  },
  {
    rounds: 3,
    entries: () => tenfold(shellTests, 500, commandWithReports('-j2')),
    rows: { 'From 500 to 5,000 files, with reports': [times('large', 'small', 12)] },
  },
  {
    rounds: 3,
    entries: () => tenfold(failures, 2000, commandWithReports()),
    rows: { 'From 2,000 to 20,000 located failures': [times('large', 'small', 12), memory('large')] },
  },
  {
    rounds: 5,
    entries: () => onOne(pointsWithYaml(100_000), { ours: command('-Q'), 'tap-parser': tapParser }),
    rows: { '100,000 points with a YAML block each': [times('ours', 'tap-parser', 0.2)] },
  },
  {
    rounds: 11,
    entries: () => onOne(shellTests(200), { ours: command('-j2'), prove: prove('-j2') }),
    rows: { '200 tiny shell tests, `-j2`': [times('ours', 'prove', 0.45)] },
  },
  {
    rounds: 7,
    entries: () =>
      onOne(perlTests(50), {
        ours: command('-j2'),
        prove: prove('-j2'),
        preloaded: command('-j2', '--preload', 'auto'),
      }),
    rows: {
      '50 Test::More files, `-j2`': [times('ours', 'prove', 1)],
      '50 Test::More files, `-j2 --preload auto`': [times('preloaded', 'prove', 0.45)],
    },
  },
  {
    rounds: 3,
    entries: () =>
      onOne(mooseTests(50), {
        preloaded: command('-j2', '--preload', 'Moose', '--preload', 'Test::More'),
        prove: prove('-j2'),
      }),
    rows: { '50 Moose files, `-j2`, with Moose and Test::More preloaded': [times('preloaded', 'prove')] },
  },
  {
    rounds: 5,
    entries: () =>
      onOne(oneBrokenModule(100), { ours: command('-l', '-j2', '--fail-fast'), prove: prove('-l', '-j2') }),
    rows: { 'One broken module in 100 files, `-j2 --fail-fast`': [times('ours', 'prove', 0.15)] },
  },
  {
    rounds: 21,
    entries: () => onOne(shellTests(1), { 'the command': command(), '`node -e 0`': bareNode, action }),
    rows: {
      'The command on one tiny test': [plus('the command', '`node -e 0`', 60)],
      'The action on one tiny test, with check, summary, artifact and history': [plus('action', 'the command', 800)],
    },
  },
  ...culpritGroups,
  ...wrapGroups,
];

function writeSuite(suite, parent) {
  suite.folder ??= mkdtempSync(join(parent, 'suite-'));
  for (const [name, content] of Object.entries(suite.files ?? {})) {
    mkdirSync(dirname(join(suite.folder, name)), { recursive: true });
    writeFileSync(join(suite.folder, name), content);
  }
  if (suite.files && suite.uncommitted) {
    const git = (...args) =>
      execFileSync('git', ['-c', 'user.name=B', '-c', 'user.email=b@example.com', ...args], { cwd: suite.folder });
    for (const args of [
      ['init', '-q'],
      ['add', '.'],
      ['commit', '-qm', 'Start'],
    ])
      git(...args);
    writeSuite({ folder: suite.folder, files: suite.uncommitted }, parent);
  }
  suite.files = undefined;
}

/** The entries take turns, so that a busy moment on the machine hits all alike. */
async function measure({ rounds, entries }) {
  const parent = mkdtempSync(join(tmpdir(), 'tap-harness-benchmark-'));
  try {
    const turns = entries();
    for (const [, , suite] of turns) writeSuite(suite, parent);
    const results = Array.from({ length: rounds }, () => ({}));
    for (const round of results) {
      for (const [name, contender, suite] of turns) {
        round[name] = await contender(suite);
        const counts = Object.fromEntries(Object.keys(suite.counts).map((key) => [key, round[name].counts?.[key]]));
        if (contender !== bareNode) deepStrictEqual(counts, suite.counts, `${name} reports other counts`);
      }
    }
    return results;
  } finally {
    rmSync(parent, { recursive: true });
  }
}

function printRows(rows, results) {
  const show = (value) => (value >= 20 ? value.toFixed(0) : value.toPrecision(value >= 1 ? 3 : 2));
  for (const [name, figures] of Object.entries(rows)) {
    const cells = figures.map(({ of, unit, most }) => {
      const value = median(results.map(of));
      return `${show(value)}${unit}${most === undefined ? '' : ` (${value <= most ? 'target' : '**misses**'} ${most})`}`;
    });
    console.log(`| ${name} | ${cells.join('; ')} |`);
  }
  const medians = Object.keys(results[0]).map(
    (name) => `${name} ${show(median(results.map((round) => round[name].milliseconds)))} ms`,
  );
  console.error(`    medians: ${medians.join(', ')}`);
}

const filters = process.argv.slice(2);
console.log(`Node ${process.versions.node}, ${availableParallelism()} cores\n\n| Work | Median |\n| --- | --- |`);
for (const group of GROUPS) {
  const isChosen =
    filters.length === 0 || filters.some((part) => Object.keys(group.rows).some((name) => name.includes(part)));
  if (isChosen) printRows(group.rows, await measure(group));
}
