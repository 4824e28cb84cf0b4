import { cutText, detach, stripColour } from '../../base/text.js';
import { linesOf } from '../../tap/lines.js';
import { walkTap } from '../../tap/walk.js';
import { identifierOf } from '../conventions/point-name.js';
import { marginOf, uncomment } from '../lines.js';
import type { TestOutput } from '../scope.js';
import { keepLast } from './bounded-lines.js';
import { isSummary } from './lines-of-point.js';

/** A line that ends with a test's name, in quotes or after a word of starting, opens that test's output. */
const HEADING = /^[^'"]*['"](.+)['"]:?\s*$|\b(?:run|running|starting)(?: test)?[\s:\]]+(\S.*?)[\s.:]*$/i;
/** `FILE:LINE:test: reason`, `test: reason`, `[test] reason`. */
const TAG = /(?:^|[:[]\s?)([\w.]+)(?=(?:\(\))?[:\]])/g;
const LONGEST_LINE = 1000;
const MOST_NAMES = 100_000;
const MOST_LINES = 200;
const MOST_CHARACTERS = 8 * 1024 * 1024;

/** The lines about the tests of one name. */
interface Section {
  failures: number;
  passes: number;
  lines: string[];
}

/** Standard error has no points, so a line there is a test's only if it, or a heading above it, names the test. */
export class StderrByTest {
  /** The last lines that name no test. */
  readonly otherLines: string[] = [];
  readonly #sections = new Map<string, Section>();
  #characters = 0;

  constructor({ stdout, stderr }: TestOutput) {
    const [first] = linesOf(stderr());
    if (first === undefined) return;
    walkTap(stdout, { point: ({ name, outcome }) => outcome && this.#addTest(name, outcome === 'failed') });
    let opened: Section | undefined;
    let tagged: Section | undefined;
    for (const printed of linesOf(stderr())) {
      const line = cutText(stripColour(printed), LONGEST_LINE);
      const text = uncomment(line);
      const title = HEADING.exec(text.replace(/\s+/g, ' '));
      const heading = text.includes('Failed test') ? undefined : this.#sections.get(title?.[1] ?? title?.[2] ?? '');
      // A heading like the others is that of a test whose name was printed in another way.
      if (heading || (title?.[1] && text.trimEnd().endsWith(':'))) opened = heading;
      tagged = this.#taggedIn(text) ?? (marginOf(line) > 0 ? tagged : undefined);
      if (!heading) this.#addLine(line, tagged ?? opened, tagged !== undefined);
    }
  }

  /** The lines about a failing test, without their heading. */
  linesAbout(name: string): readonly string[] {
    return [...new Set(keysOf(name))].flatMap((key) => this.#sections.get(key)?.lines ?? []);
  }

  #addTest(name: string, hasFailed: boolean): void {
    if (this.#sections.size >= MOST_NAMES && !hasFailed) return;
    for (const key of new Set(keysOf(name))) {
      const section = this.#sections.get(key) ?? { failures: 0, passes: 0, lines: [] };
      section[hasFailed ? 'failures' : 'passes']++;
      if (this.#sections.size < 2 * MOST_NAMES) this.#sections.set(detach(key), section);
    }
  }

  #taggedIn(text: string): Section | undefined {
    for (const [, tag = ''] of text.matchAll(TAG)) if (this.#sections.has(tag)) return this.#sections.get(tag);
    return undefined;
  }

  /** Where tests share a name, a tag is taken for the one that failed, but a heading could be any one's. */
  #addLine(line: string, section: Section | undefined, isTagged: boolean): void {
    if (section?.failures === 0) return;
    if (section?.failures === 1 && (isTagged || section.passes === 0)) {
      if (this.#characters > MOST_CHARACTERS) return;
      this.#characters += line.length;
      if (section.lines.push(detach(line)) > MOST_LINES) section.lines.shift();
    } else if (!isSummary(line)) {
      keepLast(this.otherLines, line);
    }
  }
}

function keysOf(name: string): string[] {
  return [name, identifierOf(name)?.test ?? ''].filter((key) => /\p{L}/u.test(key));
}
