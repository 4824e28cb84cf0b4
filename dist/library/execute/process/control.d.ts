/** A test's process, and all that it starts. */
export interface ProcessTree {
    pid: number;
    /** A `NAME=value` that only this tree has among its variables. */
    mark: string;
}
/** A program and its arguments. */
export interface CommandLine {
    command: readonly string[];
    /** Whether the arguments are already quoted as Windows' shell needs them. */
    isQuoted?: boolean;
}
/** What differs between operating systems. */
export interface ProcessControl {
    leadsGroup: boolean;
    /** Ends the whole tree: politely, then by force. */
    stop(tree: ProcessTree): Promise<void>;
    /** The same without the event loop, and beginning with this signal, for when we are about to end ourselves. */
    interrupt(trees: readonly ProcessTree[], signal: NodeJS.Signals): void;
}
