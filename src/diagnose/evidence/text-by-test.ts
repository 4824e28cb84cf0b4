import { cutText, detach, stripColour } from '../../base/text.js';
import { linesOf } from '../../tap/lines.js';
import { identifierOf } from '../conventions/point-name.js';
import { isBlank, marginOf, uncomment } from '../lines.js';
import type { TestOutput } from '../scope.js';
import { walkGaps } from './between-points.js';
import { keepLast } from './bounded-lines.js';
import { isSummary } from './lines-of-point.js';

/** A line that ends with a test's name, in quotes or after a word of starting, opens that test's output. */
const HEADING = /^[^'"]*['"](.+)['"]:?\s*$|\b(?:run|running|starting)(?: test)?[\s:\]]+(\S.*?)[\s.:]*$/i;
/** An item of a closing list of failures, which has the lines that are indented below it. */
const NUMBERED = /^\s*\d+\) (\S.*?):?$/;
/** `FILE:LINE:test: reason`, `test: reason`, `[test] reason`. */
const TAG = /(?:^|[:[]\s?)([\w.]+)(?=(?:\(\))?[:\]])/g;
const PLACE = /^[#\s]*([^\s:#]+:\d+):/;
const LONGEST_LINE = 1000;
const MOST_NAMES = 100_000;
const MOST_LINES = 200;
const MOST_CHARACTERS = 8 * 1024 * 1024;

/** The lines about the tests of one name. */
interface Section {
  /** The ordinals of those that failed. */
  failures: number[];
  passes: number;
  lines: string[];
}

/**
 * Standard error has no points, nor has what follows the last one. So a line there is a test's only if it, or a heading
 * above it, names the test.
 */
export class TextByTest {
  /** The last lines of standard error that name no single test. */
  readonly otherLines: string[] = [];
  readonly #sections = new Map<string, Section>();
  #characters = 0;

  constructor({ stdout, stderr }: TestOutput) {
    let closing: readonly string[] = [];
    walkGaps(stdout, ({ lines, next }) => {
      if (!next) closing = lines;
    });
    const [first] = linesOf(stderr());
    if (first === undefined && !closing.some((line) => NUMBERED.test(line) || PLACE.test(line))) return;
    let failures = 0;
    walkGaps(stdout, ({ next, path }) => {
      if (next?.outcome) this.#addTest(keysOf(path, next.name), next.outcome === 'failed' ? failures++ : undefined);
    });
    this.#read(linesOf(stderr()), this.otherLines);
    this.#read(closing, []);
  }

  /** The lines about a failing test, without their heading. */
  linesAbout({ path, name, ordinal }: { path: readonly string[]; name: string; ordinal: number }): readonly string[] {
    return keysOf(path, name).flatMap((key) => {
      const { failures = [], lines = [] } = this.#sections.get(key) ?? {};
      return failures.length === 1 ? lines : shareOf(lines, failures, ordinal);
    });
  }

  #addTest(keys: readonly string[], failure: number | undefined): void {
    if (this.#sections.size >= MOST_NAMES && failure === undefined) return;
    for (const key of keys) {
      const section = this.#sections.get(key) ?? { failures: [], passes: 0, lines: [] };
      if (failure === undefined) section.passes++;
      else if (section.failures.length <= MOST_LINES) section.failures.push(failure);
      if (this.#sections.size < 2 * MOST_NAMES) this.#sections.set(detach(key), section);
    }
  }

  #read(lines: Iterable<string>, others: string[]): void {
    let opened: Section | undefined;
    let tagged: Section | undefined;
    let listMargin = -1;
    for (const printed of lines) {
      const line = cutText(stripColour(printed), LONGEST_LINE);
      const text = uncomment(line);
      if (marginOf(line) <= listMargin && !isBlank(line)) [opened, listMargin] = [undefined, -1];
      const item = this.#sections.get(NUMBERED.exec(line)?.[1] ?? '');
      if (item) listMargin = marginOf(line);
      const title = listMargin < 0 && !text.includes('Failed test') ? HEADING.exec(text.replace(/\s+/g, ' ')) : null;
      const heading = item ?? this.#sections.get(title?.[1] ?? title?.[2] ?? '');
      // A heading like the others is that of a test whose name was printed in another way.
      if (heading || (title?.[1] && text.trimEnd().endsWith(':'))) opened = heading;
      tagged = listMargin < 0 ? (this.#taggedIn(text) ?? (marginOf(line) > 0 ? tagged : undefined)) : undefined;
      if (!heading && !this.#addLine(line, tagged ?? opened, tagged !== undefined) && !isSummary(line))
        keepLast(others, line);
    }
  }

  #taggedIn(text: string): Section | undefined {
    for (const [, tag = ''] of text.matchAll(TAG)) if (this.#sections.has(tag)) return this.#sections.get(tag);
    return undefined;
  }

  /**
   * Where tests share a name, a tag is taken for those that failed, but a heading could be any one's.
   * @returns whether the line is known to be of one failure, or of none
   */
  #addLine(line: string, section: Section | undefined, isTagged: boolean): boolean {
    if (section?.failures.length === 0) return true;
    if (!section || !(isTagged || (section.passes === 0 && section.failures.length === 1))) return false;
    this.#characters += line.length;
    if (this.#characters <= MOST_CHARACTERS && section.lines.push(detach(line)) > MOST_LINES) section.lines.shift();
    return section.failures.length === 1;
  }
}

/** The variants of a test share its tag. Where each failed once and at one place, their lines come in their order. */
function shareOf(lines: readonly string[], failures: readonly number[], ordinal: number): readonly string[] {
  const places = lines.map((line) => PLACE.exec(line)?.[1]);
  const starts = places.flatMap((place, index) => (place ? index : []));
  if (starts.length !== failures.length || new Set(places.filter(Boolean)).size !== 1) return [];
  const turn = failures.indexOf(ordinal);
  return lines.slice(starts[turn], starts[turn + 1]);
}

function keysOf(path: readonly string[], name: string): string[] {
  const keys = new Set([name, [...path, name].join(' '), identifierOf(name)?.test ?? '']);
  return [...keys].filter((key) => /\p{L}/u.test(key));
}
