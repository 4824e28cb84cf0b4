import type { SourcePlace } from '../checkout.js';
import { fileNamedIn, GLIB_PATH, identifierOf } from '../conventions/point-name.js';
import type { Scope, TestOutput } from '../scope.js';
import { NameIndex } from './name-index.js';
import type { SourceFile } from './source-file.js';

/** Catch2's name for a `FAIL("…")`, whose message is the last. */
const EXPLICIT_FAILURE = /^explicitly with .*(?:: | and )'(.*)'$/;
const VERDICT = /^(?:Fail(?:ed|ure)?|FAIL(?:ED|URE)?|Error|ERROR): /;
const LONGEST_NAME = 2000;
const MOST_FILES = 200;
const MOST_WORDS = 50;
const MOST_WIDE_SEARCHES = 200;

/** Many commands may search the same files. */
const indexes = new WeakMap<SourceFile, NameIndex>();

/** Looks for a test's name in its own source, where the output names no line. Only a single match counts. */
export class NameSearch {
  readonly #scope: Scope;
  readonly #ownFiles: readonly string[];
  readonly #indexes = new Map<string, NameIndex>();
  #wideSearchesLeft = MOST_WIDE_SEARCHES;

  constructor(output: TestOutput, scope: Scope) {
    this.#scope = scope;
    this.#ownFiles = sourceFilesOf(output, scope);
  }

  /**
   * @param heading the comment just before the point, in which Catch2 and tape name the test case
   * @param namesPlace whether the output names a place outside the project, which only a declaration can better
   */
  find(name: string, heading: string, namesPlace: boolean): SourcePlace | undefined {
    if (name.length > LONGEST_NAME || heading.length > LONGEST_NAME) return undefined;
    // A name that starts with a file, as in `FILE::test`, says where to look.
    const named = name.includes(':') ? fileNamedIn(name.slice(0, name.indexOf(':')), this.#scope) : undefined;
    const known = named !== undefined && this.#scope.isTestCode(named) ? [named] : this.#ownFiles;
    const files = known.length > 0 ? known : this.#allTestsFor(name);
    const title = this.#titleIn(files, heading);
    const searches = [
      (index: NameIndex) => assertionLines(index, name, title),
      (index: NameIndex) => titleLines(index, name),
      (index: NameIndex) => (namesPlace && !index.hasTitles ? [] : argumentLines(index, name)),
      (index: NameIndex) => identifierLines(index, name),
      (index: NameIndex) => lastTitleLines(index, name),
      (index: NameIndex) => titleLines(index, name.replace(VERDICT, '')),
      (index: NameIndex) => (namesPlace || known.length === 0 ? [] : templateLines(index, name)),
    ];
    for (const search of searches) {
      const places = this.#everywhere(files, search);
      if (places.length === 1) return places[0];
      if (places.length > 1) break;
    }
    const testCases = this.#everywhere(files, (index) => titleLines(index, title));
    return testCases.length === 1 ? testCases[0] : undefined;
  }

  /** Where nothing says which files ran, any test's may have. There, a plain word could be another test's by chance. */
  #allTestsFor(name: string): readonly string[] {
    const files = /\w[\W_]+\w/.test(name) && this.#wideSearchesLeft-- > 0 ? this.#scope.testFiles() : [];
    return files.length > MOST_FILES ? [] : files;
  }

  #indexOf(file: string): NameIndex {
    let index = this.#indexes.get(file);
    if (index) return index;
    const source = this.#scope.sourceOf(file);
    index = indexes.get(source) ?? new NameIndex(source);
    indexes.set(source, index);
    this.#indexes.set(file, index);
    return index;
  }

  /** Catch2 adds to the titles of scenarios and of templates. */
  #titleIn(files: readonly string[], heading: string): string {
    // Indented comments are echoed code or logs.
    if (/^\s/.test(heading)) return '';
    const titles = [heading, heading.replace(/^Scenario: /, ''), heading.split(' - ', 1)[0] ?? ''];
    return titles.find((title) => this.#everywhere(files, (index) => titleLines(index, title)).length > 0) ?? heading;
  }

  #everywhere(files: readonly string[], search: (index: NameIndex) => readonly number[]): SourcePlace[] {
    return files.flatMap((file) =>
      [...new Set(search(this.#indexOf(file)))].slice(0, 2).map((line) => ({ file, line })),
    );
  }
}

/** The test's file, or the files that its command names. A binary stands for the files that it was compiled from. */
function sourceFilesOf({ command = '' }: TestOutput, scope: Scope): string[] {
  const words = command.match(/'[^']*'|"[^"]*"|[^\s;&|<>=]+/g) ?? [];
  const named = words.flatMap((word) => scope.fileOf(word.replace(/^['"]|['"]$/g, '')) ?? []);
  const files = (scope.testFile === undefined ? named : [scope.testFile]).flatMap((file) => {
    const { lines, compiledFrom } = scope.sourceOf(file);
    return lines.length > 0 ? [file] : compiledFrom.flatMap((path) => scope.fileOf(path) ?? []);
  });
  // A recording holds every name, but not the test.
  const sources = [...new Set(files)].filter((file) => !file.endsWith('.tap'));
  return sources.length > MOST_FILES ? [] : sources;
}

function titleLines(index: NameIndex, title: string): number[] {
  return index.literals(title).flatMap(({ line, role }) => (role === 'title' ? [line] : []));
}

function argumentLines(index: NameIndex, name: string): number[] {
  const literals = index.literals(name);
  // Where tests have titles, only a function that declares one can stand for it.
  const candidates = index.hasTitles ? literals.filter(({ role }) => role === 'first') : literals;
  return candidates.some(({ role }) => role !== 'data') ? candidates.map(({ line }) => line) : [];
}

/** A name that was computed from a format, or from a string with variables. */
function templateLines(index: NameIndex, name: string): number[] {
  return index.templates(name).flatMap(({ line, role }) => (role === 'title' || !index.hasTitles ? [line] : []));
}

/** A function's name or a GLib path, which producers of C and Python may follow with more. */
function identifierLines(index: NameIndex, name: string): readonly number[] {
  const path = GLIB_PATH.exec(name)?.[1];
  if (path) return titleLines(index, path);
  const { test, suite } = identifierOf(name) ?? {};
  const inSuite = test && suite ? index.definitions(`${suite}.${test}`) : [];
  return inSuite.length === 0 && test ? index.definitions(test) : inSuite;
}

/** Catch2 names a point by its expression, and adds the values and messages. */
function assertionLines(index: NameIndex, name: string, title: string): number[] {
  const [afterIssue = ''] = name.split('; expression was: ').slice(-1);
  const [expression = ''] = afterIssue.split(/ for: | with \d+ messages?: /, 1);
  const message = EXPLICIT_FAILURE.exec(name)?.[1];
  const assertions = index.assertions(message === undefined ? expression : `"${message}"`);
  const testCases = assertions.length > 0 ? titleLines(index, title) : [];
  const canHaveRun = (testCase: number | undefined): boolean =>
    testCase === undefined || title === '' || testCases.includes(testCase);
  return assertions.flatMap(({ line, testCase }) => (canHaveRun(testCase) ? [line] : []));
}

/** Flat reporters join a test's title to those of its groups, with `>`, with `it` or with only a blank. */
function lastTitleLines(index: NameIndex, name: string): number[] {
  if (!index.hasTitles) return [];
  const parts = name.split(/ [>›:] /);
  if (parts.length > 1) {
    const [parent = '', last = ''] = parts.slice(-2);
    const isFile = parts.length === 2 && (name.includes('›') || parent.includes('.'));
    if (!isFile && titleLines(index, parent).length === 0) return [];
    const titled = titleLines(index, last);
    return titled.length > 0 ? titled : [...index.definitions(last)];
  }
  const words = name.split(' ');
  if (words.length > MOST_WORDS) return [];
  const linesOf = (start: number, end?: number): number[] => titleLines(index, words.slice(start, end).join(' '));
  const followsTitle = (end: number): boolean => words.slice(0, end).some((_, start) => linesOf(start, end).length > 0);
  return words.flatMap((_, start) => {
    const lines = linesOf(start);
    return lines.length > 0 && followsTitle(words[start - 1] === 'it' ? start - 1 : start) ? lines : [];
  });
}
