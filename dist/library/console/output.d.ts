/** Where text is printed: a stream such as `process.stdout`, or anything with `write`. */
export interface Output {
    write(text: string): unknown;
    readonly isTTY?: boolean | undefined;
    readonly columns?: number | undefined;
}
/** Whether a variable is on, as Perl sees it: set to anything but nothing or `0`. */
export declare function isOn(value: string | undefined): value is string;
/** Whether lines can be redrawn and coloured. */
export declare function isTerminal(output: Output, env: NodeJS.ProcessEnv): boolean;
/** The width to fit lines to. */
export declare function columnsOf(output: Output, env: NodeJS.ProcessEnv): number;
