import type { Session } from '../harness/harness-options.js';
import type { Parser } from '../harness/parser.js';
import { Formatter } from './formatter.js';
/** prove's output: a line for each test, with counts and colours on a terminal, and then the summary. */
export declare class ConsoleFormatter extends Formatter {
    #private;
    prepare(descriptions: readonly string[]): void;
    openTest(description: string, parser: Parser): Session;
    write(text: string): void;
}
