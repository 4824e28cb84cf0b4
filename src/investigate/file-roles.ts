/** What the names of files, above all, say of their part in a project. Paths are from the root. */

const TEST_FOLDER = /(?:^|\/)(?:t|xt|tests?|(?<!(?:src|lib)\/)specs?|__tests__)\//;
const TEST_NAME = /\.(?:t|bats|tap|pg)$|[._-](?:test|spec)s?\.\w+$|(?:^|\/)(?:test[_-][^/]*|tests?\.\w+)$/;
const EXPECTATION = /expect|golden|snapshot|\.(?:snap|out|exp|ok|stdout|stderr|result)$/i;
const SUPPORT =
  /\.pm$|(?:^|\/)(?:lib|helpers?|support|utils?|common|setup|fixtures?|data|corpus)[/._-]|helper|test-lib/i;
const SCRIPT = /\.(?:[cm]?[jt]sx?|py|rb|lua|sh|php|c|cc|cpp|sql)$/;
const ASSERTION =
  /(?:^|[{;])[ \t]*(?:is|isnt|\w+_ok|ok|like|is_deeply|cmp_deeply|assert\w*|expect|test_expect_\w+|(?:t|assert)\.\w+)(?:\((?!\))| +[^\s=(])|\b(?:expect(?:ed)?|want)["']? *(?::|=>)/m;
const PROSE =
  /\.(?:md|markdown|pod|rst|adoc)$|(?:^|\/)(?:(?:readme|changes|changelog|history|news|licen[cs]e|authors|todo)(?:\.txt)?|\.git\w+|\.editorconfig)$|^\.github\//i;
const COMPILED =
  /\.(?:[ch](?:pp|xx)?|cc|hh|xsh?|inc|[ly]|rs|go|[cm]?tsx?|java|kt|cs|swift|zig|coffee|pyx|in|PL)$|(?:^|\/)typemap$/;
const INSTALLS =
  /(?:^|\/)(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|[^/]*\.lock|cpanfile[^/]*|(?:Makefile|Build)\.PL|dist\.ini|requirements[^/]*\.txt|pyproject\.toml|Gemfile|go\.(?:mod|sum)|Cargo\.toml|Dockerfile[^/]*|\.(?:nvmrc|tool-versions|\w+-version))$/;
const OUTPUT_FOLDER = /(?:^|\/)(?:node_modules|local|extlib|vendor|\.?venv|blib|[_.]?build|dist|target|__pycache__)\//;

/** Whether a file holds tests' assertions, or the values that they expect. */
export function looksLikeTest(path: string): boolean {
  if (!TEST_FOLDER.test(path)) return path.endsWith('.snap') || (TEST_NAME.test(path) && !SUPPORT.test(path));
  const within = path.slice(path.search(TEST_FOLDER));
  if (EXPECTATION.test(within) || /\.(?:t|bats)$|\.(?:test|spec)\.\w+$/.test(path)) return true;
  return !SUPPORT.test(within) && (TEST_NAME.test(path) || SCRIPT.test(path));
}

/** Whether a file is among the tests, as their own modules and data are. */
export function isInTestFolder(path: string): boolean {
  return TEST_FOLDER.test(path);
}

/** Whether a text makes assertions, or is a table of what they expect. */
export function holdsAssertions(text: string): boolean {
  return ASSERTION.test(text);
}

/** Whether a file is for people, or for tools that run no test. */
export function isProse(path: string): boolean {
  return PROSE.test(path);
}

/** Whether a file has, as a rule, no effect until something is built from it. */
export function isCompiled(path: string): boolean {
  return COMPILED.test(path);
}

/** Whether a file says what is installed before the tests run. `package.json` does too, among much else. */
export function decidesInstallation(path: string): boolean {
  return INSTALLS.test(path);
}

/** Whether a file lies where builds and installers write. */
export function isInOutputFolder(path: string): boolean {
  return OUTPUT_FOLDER.test(path);
}
