const ELSEWHERE = /\b(?:docker|podman|sudo|ssh)\b/;

/** By what a script calls; the first that fits. */
const CURES: readonly [tool: RegExp, cure: string][] = [
  [
    /\b(?:meson|ninja)\b/,
    'meson wrote no meson-logs/testlog.json. Have the script call meson test, in a build folder that is still there, on this machine, when the script ends',
  ],
  [
    /\bcheck\b/,
    'automake wrote no .trs files. The project needs TESTS without the option serial-tests, and a build folder that is still there, on this machine, when the script ends',
  ],
  [
    /\bcpanm\b/,
    'cpanm tested nothing of this checkout. Use cpanm --test-only . without --notest, and add -v if it runs elsewhere',
  ],
  [
    ELSEWHERE,
    'Tests that run elsewhere are read from what they print: use prove -v, make test TEST_VERBOSE=1, or a runner that prints TAP',
  ],
  [/\bprove\b/, 'Name the test files or their folders to prove, with -r for subfolders'],
  [/\bnode\b.* --test\b/, 'Add --test-reporter=tap to node --test'],
  [/\b(?:mocha|vitest)\b/, 'Add --reporter=tap'],
  [/\b(?:ava|bats|pytest)\b/, 'Add --tap (pytest needs pytest-tap for it)'],
  [
    /\b(?:npm|pnpm|yarn)\b/,
    "Have the package's test runner print TAP, with a flag such as --reporter=tap or --test-reporter=tap",
  ],
  [
    /\b(?:[gnd]?make|Build|dzil|minil|cover)\b/,
    "The build started no harness that had tests. See that it has a target that runs them, and that they are where it looks (for Perl's, in t/)",
  ],
];

/** Why a script that succeeded showed no tests, and what to do. */
export function adviceForNoTests(script: string): string {
  const cure = CURES.find(([tool]) => tool.test(script))?.[1];
  const general = "It must call Perl's harness, meson test or automake's make check, or print TAP on standard output";
  return `The wrapped command ran no tests that could be read. ${cure ?? general}.`;
}
