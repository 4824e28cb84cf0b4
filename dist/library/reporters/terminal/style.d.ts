import type { Result } from '../../tap/results.js';
import { type Output } from './output.js';
import { type Palette } from './palette.js';
/** What a formatter shows, and where. */
export interface FormatterOptions {
    /** 1 shows all TAP, 0 a line for each test, -1 no TAP even if asked for, -2 only the summary, and -3 nothing. */
    verbosity?: number | undefined;
    /** Show the time of day, and how long each test took. */
    timer?: boolean | undefined;
    /** Show failing points. */
    failures?: boolean | undefined;
    /** Show comments. */
    comments?: boolean | undefined;
    /** Show SKIP and TODO points. */
    directives?: boolean | undefined;
    /** List every parse error in the summary, not just five. */
    errors?: boolean | undefined;
    /** Show TAP in its normal form, not as it was printed. */
    normalize?: boolean | undefined;
    /** By default on a terminal, unless `NO_COLOR` is set. */
    color?: boolean | undefined;
    /** Count the points on a terminal as they come; on by default. */
    showCount?: boolean | undefined;
    /** Print a test's name and lines as they come, not together at its end; by default on a terminal. */
    live?: boolean | undefined;
    /** How many tests run at once. */
    jobs?: number | undefined;
    stdout?: Output | undefined;
    /** For `NO_COLOR`, `HARNESS_NOTTY`, `HARNESS_COLUMNS` and the summary's colours; by default ours. */
    env?: NodeJS.ProcessEnv | undefined;
}
/** Where a console writes, what it shows, and how it words names and lines. */
export declare class ConsoleStyle {
    #private;
    verbosity: number;
    timer: boolean;
    failures: boolean;
    comments: boolean;
    directives: boolean;
    errors: boolean;
    normalize: boolean;
    color: boolean;
    showCount: boolean;
    live: boolean;
    jobs: number;
    stdout: Output;
    env: NodeJS.ProcessEnv;
    /** The longest description that was prepared for. It is in bytes, as prove measures it. */
    nameWidth: number;
    constructor(options?: FormatterOptions);
    get verbose(): boolean;
    get quiet(): boolean;
    get reallyQuiet(): boolean;
    get silent(): boolean;
    get isTerminal(): boolean;
    /** `HARNESS_COLUMNS`, else the terminal's width, else `COLUMNS`, else 80. */
    get columns(): number;
    /** Colours text, if `color` is on. */
    get palette(): Palette;
    /** Whether the options ask for any TAP to be shown. */
    get showsResults(): boolean;
    /** Called before a group of tests runs. */
    prepare(descriptions: readonly string[]): void;
    /** Prints to `stdout`. */
    write(text: string): void;
    /** A test's name with its dots, `t/cart.t .... `, after the time of day if `timer` is on. */
    formatName(description: string): string;
    /** A result as a line, or nothing if the options do not ask for it. */
    formatResult(result: Result): string;
}
