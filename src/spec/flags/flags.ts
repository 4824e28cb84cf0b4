import { badValue, parseCount, parseDuration, parseJobs, parseShard } from '../../base/quantities.js';
import type { ReportTarget } from '../reports.js';
import { FORMAT_NAMES } from '../reports.js';
import { parseRuleList } from '../rules/rules.js';
import type { Settings } from '../settings.js';
import { parseShell } from '../shell.js';

/** One flag of the command. */
export interface Flag {
  /** Its spellings with their dashes, a space between them. */
  names: string;
  /** What the help calls its value, if it takes one. */
  value?: string;
  /** Matches a good value at the start of some text, where not just any will do. */
  pattern?: { start: RegExp; expected: string };
  help: string;
  /** Puts it in the settings. `name` is the spelling that was used. */
  apply(settings: Settings, value: string, name: string): unknown;
}

type KeysOf<Value> = { [Key in keyof Settings]: Value extends Settings[Key] ? Key : never }[keyof Settings];

const set =
  (values: Partial<Settings>): Flag['apply'] =>
  (settings) =>
    Object.assign(settings, values);
const store =
  <Key extends keyof Settings>(key: Key, parse: (name: string, value: string) => Settings[Key]): Flag['apply'] =>
  (settings, value, name) =>
    Object.assign(settings, { [key]: parse(name, value) });
const text = (key: KeysOf<string>): Flag['apply'] => store(key, (_, value) => value || undefined);
const add =
  (key: Exclude<KeysOf<string[]>, 'exec' | 'base'>): Flag['apply'] =>
  (settings, value) =>
    settings[key].push(value);

const flag = (names: string, apply: Flag['apply'], help: string): Flag => ({ names, apply, help });
const option = (names: string, value: string, apply: Flag['apply'], help: string): Flag => ({
  names,
  value,
  apply,
  help,
});

function beVerbose(settings: Settings): void {
  settings.verbosity = 1;
  settings.variables.TEST_VERBOSE = '1';
}

function setJobs(settings: Settings, value: string, name: string): void {
  settings.hasJobs ||= Number(value) !== 0;
  // To prove, 0 is the same as no flag, and a negative number the same as 1.
  if (Number(value) !== 0) settings.jobs = Number(value) < 0 ? 1 : parseJobs(name, value.replace('+', ''));
}

function addRule(settings: Settings, value: string, name: string): void {
  const branches = [settings.rules, parseRuleList(name, [value])].flatMap((rules) =>
    rules && 'par' in rules ? rules.par : (rules ?? []),
  );
  settings.rules = { par: branches };
}

function parseReport(name: string, value: string): ReportTarget {
  const [given, file] = value.split(/=(.*)/s);
  const format = FORMAT_NAMES.find((each) => each === given);
  if (format && file) return { format, file };
  throw badValue(name, value, `FORMAT=FILE, such as junit=junit.xml. The formats are ${FORMAT_NAMES.join(', ')}`);
}

function parseVersion(name: string, value: string): number {
  if (/^1[234]$/.test(value)) return Number(value);
  throw badValue(name, value, '12, 13 or 14');
}

const setExec = store('exec', (_, value) => value.split(/\s+/).filter(Boolean));
const addSource: Flag['apply'] = ({ sources }, name) => sources.push({ name, options: [] });
const addReport: Flag['apply'] = ({ reports }, value, name) => reports.push(parseReport(name, value));

/** The flags of prove, by the headings of the help. `--rc` and `--norc` are read before these. */
export const PROVE_FLAGS: Record<string, Flag[]> = {
  'Choosing tests': [
    flag('-r --recurse', set({ recurse: true }), 'Look in subfolders too'),
    option('--ext', 'ENDING', add('extensions'), 'Take these files from a folder, not .t'),
    option('--state', 'LIST', add('state'), 'Pick by earlier runs, or save: failed,save'),
    option('--statefile', 'FILE', text('statefile'), 'Keep the state here, not in .prove'),
    flag('-s --shuffle', set({ shuffle: true }), 'Run in random order'),
    flag('--reverse', set({ reverse: true }), 'Run the last test first'),
    flag('-D --dry', set({ dry: true }), 'List the tests, and run none'),
  ],
  'Running tests': [
    {
      ...option('-j --jobs', 'N', setJobs, 'Run N tests at once; auto is one for each core'),
      pattern: { start: /^(?:[-+]?\d+|auto)/, expected: 'a whole number, or "auto"' },
    },
    option('--rules', 'RULE', addRule, 'par=GLOB may overlap, seq=GLOB run in turn'),
    option('-e --exec', 'PROGRAM', setExec, "Run every file with this; '' runs the file itself"),
    flag('-l --lib', set({ usesLib: true }), "Put lib on Perl's module path"),
    flag('-b --blib', set({ usesBlib: true }), 'Put blib/lib and blib/arch there'),
    option('-I', 'FOLDER', add('includes'), 'Put this folder there'),
    flag('-T', set({ taint: '-T' }), 'Run Perl with taint checks'),
    flag('-t', set({ taint: '-t' }), 'Run Perl with taint warnings'),
    flag('-w', set({ warnings: '-w' }), 'Run Perl with warnings'),
    flag('-W', set({ warnings: '-W' }), 'Run Perl with warnings that no code can turn off'),
    flag('-m --merge', set({ merge: true }), "Read the tests' standard error as TAP too"),
    flag('--ignore-exit', set({ ignoreExit: true }), 'Let no exit status fail a test'),
    option('--tapversion', 'N', store('version', parseVersion), 'Assume this version where a test declares none'),
    flag('--trap', set({}), 'Print the summary after Ctrl-C (always on)'),
  ],
  Output: [
    flag('-v --verbose', beVerbose, 'Show all TAP'),
    flag('-q --quiet', set({ verbosity: -1 }), 'Show no TAP, whatever else asks for it'),
    flag('-Q --QUIET', set({ verbosity: -2 }), 'Show only the summary'),
    flag('-f --failures', set({ failures: true }), 'Show failing points'),
    flag('-o --comments', set({ comments: true }), 'Show comments'),
    flag('--directives', set({ directives: true }), 'Show SKIP and TODO points'),
    flag('-p --parse', set({ errors: true }), 'List every parse error, not just five'),
    flag('--normalize', set({ normalize: true }), 'Show TAP in its normal form'),
    flag('--timer', set({ timer: true }), 'Show how long each test took'),
    flag('-c --color --colour', set({ color: true }), 'Use colour on a terminal (the default)'),
    flag('--nocolor --no-color --nocolour --no-colour', set({ color: false }), 'Use no colour'),
    flag('--count', set({ showCount: true }), 'Count points on a terminal (the default)'),
    flag('--nocount --no-count', set({ showCount: false }), 'Show no count and no progress line'),
    option('-a --archive', 'FILE', text('archive'), 'Keep the TAP in a .tar, .tar.gz, .tgz or folder'),
  ],
  Extending: [
    option('--formatter', 'NAME', text('formatter'), 'pretty, github, classic, or a JavaScript module'),
    option('--harness', 'NAME', text('harness'), 'A JavaScript module that runs the tests'),
    option('--source', 'NAME', addSource, 'pgTAP, File, or a JavaScript source handler'),
    option('-P', 'NAME[=A,B]', add('plugins'), 'Load a JavaScript plug-in'),
    option('-M', 'NAME[=A,B]', add('modules'), 'Load a JavaScript module, before the plug-ins'),
  ],
  Other: [
    flag('-h -? --help', set({ show: 'help' }), 'Show this list'),
    flag('-H --man', set({ show: 'manual' }), 'Show it with the variables and exit statuses'),
    flag('-V --version', set({ show: 'version' }), 'Show the version'),
  ],
};

/** The flags that prove lacks. */
export const OWN_FLAGS: Flag[] = [
  option('--run', 'COMMAND', add('commands'), 'Run a shell command that prints TAP'),
  option('--exclusive', 'GLOB', add('exclusive'), 'Run these tests with nothing beside them'),
  option('--timeout', 'TIME', store('timeoutMs', parseDuration), 'Stop a test after this long: 90, 90s, 5m'),
  option('--retries', 'N', store('retries', parseCount), 'Try a failed test up to N more times'),
  flag('--fail-on-flaky', set({ failOnFlaky: true }), 'Fail if a test passes only on a retry'),
  option('--preload', 'MODULE', add('preload'), 'Load a Perl module once and fork; auto chooses'),
  option('--shard', 'I/N', store('shard', parseShard), 'Run one of N parts of the suite'),
  option('--timings', 'FILE', text('timings'), 'Balance shards and jobs by this report.json'),
  option('--report', 'FORMAT=FILE', addReport, FORMAT_NAMES.join(', ')),
  option('--report-directory', 'DIR', text('reportDirectory'), 'Write TAP, JUnit, JSON and Markdown reports there'),
  option('--merge-reports', 'DIR', add('mergeReports'), 'Run nothing, and report such folders as one'),
];

/** Further flags of our own. An abbreviation means one of them only where none of the others fits. */
export const YIELDING_FLAGS: Flag[] = [
  option('--wrap', 'SCRIPT', text('wrap'), "Run the project's own test command: 'make test'"),
  option('--shell', 'NAME', store('shell', parseShell), 'The shell for --run, --wrap and --build'),
  flag('--fail-fast', set({ failFast: true }), 'Likeliest failures first; stop at the first'),
  flag('--watch', set({ watch: true }), 'Run again when files change'),
  flag('--find-culprit', set({ findCulprit: true }), 'Find the changed lines that caused a failure'),
  option('--culprit-timeout', 'TIME', store('culpritTimeoutMs', parseDuration), 'For that search; 2m by default'),
  option('--base', 'REVISION', text('base'), 'Measure the change from this revision'),
  option('--build', 'COMMAND', text('build'), 'Rebuild with this after sources change'),
];
