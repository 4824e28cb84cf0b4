import type { Session } from '../../compat/harness/harness-options.js';
import type { Parser } from '../../compat/parser/parser.js';
import { blockSession } from './block-session.js';
import { Formatter } from './formatter.js';
import { LiveSession } from './live-session.js';
import { ProgressLine } from './progress-line.js';

/** prove's output: a line for each test, with counts and colours on a terminal, and then the summary. */
export class ConsoleFormatter extends Formatter {
  #testCount = 0;
  #progress: ProgressLine | undefined;

  override prepare(descriptions: readonly string[]): void {
    super.prepare(descriptions);
    this.#testCount = descriptions.length;
  }

  override openTest(description: string, parser: Parser): Session {
    const isLive = this.live && !this.reallyQuiet;
    if (isLive && (this.jobs === 1 || this.#testCount === 1)) return new LiveSession(this, description, parser);
    const session = blockSession(this, description, parser);
    if (!isLive || !this.isTerminal || !this.showCount) return session;

    this.#progress ??= new ProgressLine(this.stdout, this.env);
    this.#progress.add(parser, description);
    return {
      ...session,
      closeTest: (next) => {
        session.closeTest?.(next);
        this.#progress?.remove(parser);
      },
    };
  }

  override write(text: string): void {
    this.#progress?.clear();
    super.write(text);
  }
}
