import { type Result, type TestResult, timeNoteOf, unescapeText } from '../../tap/results.js';
import type { TapWriter } from '../../tap/writer.js';
import type { HarnessFormatter, Session } from '../harness/harness-options.js';
import type { Aggregator } from '../parser/aggregator.js';
import type { Parser } from '../parser/parser.js';

/** How tests are written into the one stream. */
export interface RenumberOptions {
  addPrefix: boolean;
  announce: boolean;
  /** Whether an attempt may yet be replaced by another, and so has to wait for its end. */
  mayRetry: boolean;
  verbosity: number | undefined;
}

/** One attempt's part of the stream. */
interface Stretch {
  description: string;
  parser: Parser;
  waiting: Result[];
  hasBegun: boolean;
  hasEnded: boolean;
}

/** Writes tests as one TAP stream, in the order they start: the oldest as it runs, the others once it has ended. */
export class Renumberer implements HarnessFormatter {
  readonly verbosity: number;
  #sections: Stretch[] = [];

  constructor(
    private readonly tap: TapWriter,
    private readonly options: RenumberOptions,
  ) {
    this.verbosity = options.verbosity ?? 0;
  }

  prepare(): void {}

  openTest(description: string, parser: Parser): Session {
    const section: Stretch = { description, parser, waiting: [], hasBegun: false, hasEnded: false };
    this.#sections.push(section);
    this.#flush();
    return {
      result: (result) => {
        section.waiting.push(result);
        this.#flush();
      },
    };
  }

  /** Takes the attempt that counts for a test, which need not be the last, and forgets the others. */
  settle(description: string, parser: Parser): void {
    this.#sections = this.#sections.filter((each) => each.description !== description || each.parser === parser);
    for (const section of this.#sections) section.hasEnded ||= section.parser === parser;
    this.#flush();
  }

  /** A bail-out comes last, as readers stop at it. */
  summary({ halt }: Aggregator): void {
    // Those that fail-fast has stopped never settle.
    for (const section of this.#sections) section.hasEnded = true;
    this.#flush();
    if (halt?.kind === 'bail-out') this.tap.bailOut(unescapeText(halt.reason));
    else if (halt?.kind === 'cancelled') this.tap.point({ ok: false, name: 'the run was cancelled' });
    else if (halt?.kind === 'missing-file')
      this.tap.point({ ok: false, name: `${halt.description}: there is no such file` });
  }

  #flush(): void {
    for (let section = this.#sections[0]; section; section = this.#sections[0]) {
      if (this.options.mayRetry && !section.hasEnded) return;
      if (this.options.announce && !section.hasBegun) this.tap.comment(`Running ${section.description}`);
      section.hasBegun = true;
      for (const result of section.waiting.splice(0)) this.#write(result, section.description);
      if (!section.hasEnded) return;
      this.#writeEnding(section);
      this.#sections.shift();
    }
  }

  /** Plans, versions and pragmas are left out, as they speak of their own file only. */
  #write(result: Result, description: string): void {
    if (result.type === 'test') this.#writePoint(result, description);
    else if (result.type === 'yaml') this.tap.yaml(result.lines.join('\n'));
    else if (result.type === 'comment') this.tap.line(result.raw);
    else if (result.type === 'unknown') {
      const text = result.raw.trim();
      if (result.nested || text === '{' || text === '}') this.tap.line(result.raw);
      // What is not TAP in its own file's version may be in ours.
      else if (text !== '') this.tap.comment(result.raw);
    }
  }

  #writePoint(point: TestResult, description: string): void {
    const { directive, name } = point;
    this.tap.point({
      ok: point.ok || directive === 'SKIP',
      name: this.options.addPrefix ? [description, name].filter(Boolean).join(': ') : name,
      directive,
      reason: unescapeText(point.explanation),
      timeMs: timeNoteOf(point.description),
    });
  }

  #writeEnding({ description, parser }: Stretch): void {
    if (parser.skipAll) this.tap.comment(`${description} skipped: ${parser.skipAll}`);
    const causes = parser.problems.map(({ message }) => message);
    // Failures under a passing point, which a reader of the top level would miss.
    if (causes.length === 0 && parser.count('failed') === 0 && parser.hasProblems) {
      causes.push(parser.parseErrors[0] ?? 'a subtest fails');
    }
    for (const cause of causes) this.tap.point({ ok: false, name: `${description}: ${cause}` });
  }
}
