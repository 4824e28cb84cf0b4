const NO_TESTS = 'The wrapped command ran no tests that could be read.';
const STILL_THERE = 'a build folder that is still there, on this machine, when the script ends';

/** A tool, known by a word of the script or by a line that it prints. */
interface Tool {
  called?: RegExp;
  prints?: RegExp;
  cure: string;
}

/** The first that fits counts, and what was printed goes before what was called. */
const TOOLS: readonly Tool[] = [
  {
    called: /\b(?:meson|ninja)\b/,
    prints: /^Full log written to /,
    cure: `meson left no meson-logs/testlog.json. Have the script call meson test, with ${STILL_THERE}`,
  },
  {
    called: /\bmake\b.* (?:dist)?check\b/,
    prints: /^Testsuite summary for |^(?:All )?\d+ tests? (?:passed|behaved as expected)/,
    cure: `automake left no .trs files. It needs TESTS, no option serial-tests unless they print TAP, and ${STILL_THERE}`,
  },
  {
    prints: /^[\w.-]+ +\| (?:1\.\.\d|(?:not )?ok \d)/,
    cure: 'TAP must start its lines: use docker compose run, or add --no-log-prefix',
  },
  {
    called: /\bcpanm\b/,
    cure: 'cpanm tested nothing of this checkout. Use cpanm --test-only . without --notest, and with -v if it runs elsewhere',
  },
  { called: /\bnode\b.* --test\b/, prints: /^ℹ tests \d/, cure: 'Add --test-reporter=tap to node --test' },
  { called: /\b(?:mocha|vitest)\b/, prints: /^ +\d+ passing \(|^ +Test Files +\d/, cure: 'Add --reporter=tap' },
  { called: /\bpytest\b/, prints: /^=+ test session starts/, cure: 'Install pytest-tap, and add --tap' },
  { called: /\b(?:ava|bats)\b/, cure: 'Add --tap' },
  {
    called: /\bctest\b/,
    prints: /^Test project /,
    cure: "ctest shows no TAP. Give the tests' programs to the input files",
  },
  {
    called: /\b(?:docker|podman|sudo|ssh)\b/,
    cure: 'Tests that run elsewhere are read from what they print: use prove -v, make test TEST_VERBOSE=1, or a runner that prints TAP',
  },
  { called: /\bprove\b/, cure: 'Name the test files or their folders to prove, with -r for subfolders' },
  {
    called: /\b(?:npm|pnpm|yarn)\b/,
    cure: "Have the package's test runner print TAP, with a flag such as --reporter=tap or --test-reporter=tap",
  },
  {
    called: /\b(?:[gnd]?make|Build|dzil|minil|cover)\b/,
    cure: "The build started no harness that had tests. See that its target runs them, and that they are where it looks (Perl's in t/)",
  },
];

/** Why a script that succeeded showed no tests, and what to do. */
export function adviceForNoTests(script: string, printed: Iterable<string>): string {
  let tool: Tool | undefined;
  for (const line of printed) tool ??= TOOLS.find(({ prints }) => prints?.test(line));
  tool ??= TOOLS.find(({ called }) => called?.test(script));
  const general = "It must call Perl's harness, meson test or automake's make check, or print TAP on standard output";
  return `${NO_TESTS} ${tool?.cure ?? general}.`;
}

/** Whether a warning is that advice. */
export function isAdviceForNoTests(warning: string): boolean {
  return warning.startsWith(NO_TESTS);
}
