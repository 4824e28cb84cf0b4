import type { Aggregator } from '../harness/aggregator.js';
import type { Session } from '../harness/harness-options.js';
import type { Parser } from '../harness/parser.js';
import { Formatter } from './formatter.js';
/** The report of Test::Harness 2 and Test::Run, with its `dubious` tests and its table of failures. */
export declare class ClassicFormatter extends Formatter {
    prepare(descriptions: readonly string[]): void;
    /** A test's name without its extension, and dots: `t/cart....`. */
    formatName(description: string): string;
    openTest(description: string, parser: Parser): Session;
    summary(aggregator: Aggregator): void;
}
