import { ConsoleStyle } from '../../reporters/terminal/style.js';
import type { Aggregator } from '../parser/aggregator.js';
import type { Parser } from '../parser/parser.js';
import type { HarnessFormatter, Session } from './harness-options.js';
/** The base of formatters. By itself it shows nothing of each test, and prints prove's summary. */
export declare class Formatter extends ConsoleStyle implements HarnessFormatter {
    /** Called as each attempt at a test starts. The session gets its results and its end. */
    openTest(_description: string, _parser: Parser): Session;
    /** Called once, after all tests. */
    summary(aggregator: Aggregator): void | Promise<void>;
}
/** prove's output: a line for each test, with counts and colours on a terminal, and then the summary. */
export declare class ConsoleFormatter extends Formatter {
    openTest(description: string, parser: Parser): Session;
}
/** The report of Test::Harness 2 and Test::Run, with its `dubious` tests and its table of failures. */
export declare class ClassicFormatter extends Formatter {
    prepare(descriptions: readonly string[]): void;
    /** A test's name without its extension, and dots: `t/cart....`. */
    formatName(description: string): string;
    openTest(description: string, parser: Parser): Session;
    summary(aggregator: Aggregator): void;
}
