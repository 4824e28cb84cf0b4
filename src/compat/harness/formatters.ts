import { CLASSIC_LAYOUT, classicName, classicNameWidth } from '../../reporters/classic/layout.js';
import { PROVE_LAYOUT } from '../../reporters/prove/layout.js';
import type { Display } from '../../reporters/terminal/display.js';
import { ConsoleStyle } from '../../reporters/terminal/style.js';
import type { Aggregator } from '../parser/aggregator.js';
import { suiteOf } from '../parser/aggregator.js';
import { attemptOf } from '../parser/attempts.js';
import type { Parser } from '../parser/parser.js';
import type { HarnessFormatter, Session } from './harness-options.js';

/** The base of formatters. By itself it shows nothing of each test, and prints prove's summary. */
export class Formatter extends ConsoleStyle implements HarnessFormatter {
  /** Called as each attempt at a test starts. The session gets its results and its end. */
  openTest(_description: string, _parser: Parser): Session {
    return {};
  }

  /** Called once, after all tests. */
  summary(aggregator: Aggregator): void | Promise<void> {
    if (!this.silent) this.write(PROVE_LAYOUT.summary(this, suiteOf(aggregator), aggregator.status));
  }
}

/** prove's output: a line for each test, with counts and colours on a terminal, and then the summary. */
export class ConsoleFormatter extends Formatter {
  override openTest(description: string, parser: Parser): Session {
    return sessionOf(PROVE_LAYOUT.open(this, description, parser), parser);
  }
}

/** The report of Test::Harness 2 and Test::Run, with its `dubious` tests and its table of failures. */
export class ClassicFormatter extends Formatter {
  override prepare(descriptions: readonly string[]): void {
    this.nameWidth = classicNameWidth(descriptions);
  }

  /** A test's name without its extension, and dots: `t/cart....`. */
  override formatName(description: string): string {
    return classicName(description, this.nameWidth);
  }

  override openTest(description: string, parser: Parser): Session {
    return sessionOf(CLASSIC_LAYOUT.open(this, description, parser), parser);
  }

  override summary(aggregator: Aggregator): void {
    if (!this.silent) this.write(CLASSIC_LAYOUT.summary(this, suiteOf(aggregator), aggregator.status));
  }
}

function sessionOf(display: Display, parser: Parser): Session {
  return {
    ...(display.result && { result: (result) => display.result?.(result) }),
    closeTest: ({ willRetry } = { willRetry: false }) => display.end(attemptOf(parser), willRetry),
  };
}
