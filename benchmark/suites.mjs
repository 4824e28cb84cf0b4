// The suites that are measured. Each gives its files, what to run, and the counts that every harness must report.

const numbered = (count, text) => Array.from({ length: count }, (_, index) => text(index + 1));
const folderOf = (count, content) => Object.fromEntries(numbered(count, (number) => [`t/${number}.t`, content]));

export const passingPoints = (count) => ({
  files: {
    'points.tap': `1..${count}\n${numbered(count, (number) => `ok ${number} - checks item ${number}\n`).join('')}`,
  },
  target: 'points.tap',
  counts: { tests: count, failed: 0 },
});

export const pointsWithYaml = (count) => {
  const point = (number) =>
    `# Subtest: item ${number}\nok ${number} - item ${number}\n  ---\n  duration_ms: 0.${number}\n  type: 'test'\n  ...\n`;
  return {
    files: { 'points.tap': `TAP version 13\n${numbered(count, point).join('')}1..${count}\n` },
    target: 'points.tap',
    counts: { tests: count, failed: 0 },
  };
};

/** Prints what Test::More would, without its cost, so that locating the failures is what is measured. */
export const failures = (count) => {
  const diagnostics = (number) =>
    `\n#   Failed test 'item ${number}'\n#   at t/fails.t line ${number + 2}.\n#          got: '${number}'\n#     expected: '0'\n`;
  return {
    files: {
      't/fails.t': `#!/bin/sh\ncat stdout; cat stderr >&2; exit 254\n${numbered(count, (number) => `is ${number}, 0, 'item ${number}';\n`).join('')}`,
      stdout: `1..${count}\n${numbered(count, (number) => `not ok ${number} - item ${number}\n`).join('')}`,
      stderr: numbered(count, diagnostics).join(''),
    },
    target: 't',
    counts: { tests: count, failed: count },
  };
};

export const shellTests = (count) => ({
  files: folderOf(count, '#!/bin/sh\necho 1..1\necho ok 1\n'),
  target: 't',
  counts: { tests: count, failed: 0 },
});

export const perlTests = (count, prologue = '') => ({
  files: folderOf(
    count,
    `use strict;\nuse Test::More;\n${prologue}\nis $_ + 1, 1 + $_, "adds $_" for 1 .. 10;\ndone_testing;\n`,
  ),
  target: 't',
  counts: { tests: 10 * count, failed: 0 },
});

export const mooseTests = (count) =>
  perlTests(count, '{ package Item; use Moose; has price => (is => "ro", isa => "Int") }\nItem->new(price => 3);');

/** A repository with a module for each test, of which the one for the last test is broken and not committed. */
export const oneBrokenModule = (count) => {
  const module = (number, value) => [
    `lib/Shop/Part${number}.pm`,
    `package Shop::Part${number};\nsub id { ${value} }\n1;\n`,
  ];
  const test = (number) => [
    `t/${String(number).padStart(3, '0')}.t`,
    `use Test::More;\nuse Shop::Part${number};\nis Shop::Part${number}::id(), ${number};\ndone_testing;\n`,
  ];
  return {
    files: Object.fromEntries([...numbered(count, (number) => module(number, number)), ...numbered(count, test)]),
    uncommitted: Object.fromEntries([module(count, 0)]),
    target: 't',
    counts: { failed: 1 },
  };
};
