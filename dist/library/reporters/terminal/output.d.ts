/** Where text is printed: a stream such as `process.stdout`, or anything with `write`. */
export interface Output {
    write(text: string): unknown;
    readonly isTTY?: boolean | undefined;
    readonly columns?: number | undefined;
}
/** Whether lines can be redrawn and coloured. */
export declare function isTerminal(output: Output, env: NodeJS.ProcessEnv): boolean;
/** The width to fit lines to. */
export declare function columnsOf(output: Output, env: NodeJS.ProcessEnv): number;
