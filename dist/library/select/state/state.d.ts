import { StateResult, type TestState } from './state-result.js';
/** Where a `State` is kept, and how it finds tests. */
export interface StateOptions {
    /** The state file, such as `.prove`. It is loaded if it exists; without one, nothing is kept. */
    store?: string | undefined;
    /** The endings of the tests in a folder; by default `.t`. */
    extensions?: readonly string[] | undefined;
    /** What the store's and the tests' names are relative to. */
    cwd?: string | undefined;
    resultClass?: (new () => StateResult) | undefined;
}
/** How one test went. Times are seconds since 1970, and the counts are of top-level points. */
export interface TestOutcome {
    startTime: number;
    endTime: number;
    failed: number;
    todo: number;
    hasFailed: boolean;
}
/** Remembers how tests went, in prove's `.prove`, and picks tests by that. */
export declare class SavedState {
    #private;
    readonly store: string | undefined;
    readonly resultClass: new () => StateResult;
    extensions: readonly string[];
    results: StateResult;
    /** Throws if the store is damaged. */
    constructor({ store, extensions, cwd, resultClass }?: StateOptions);
    /** Whether any switch picks tests. */
    get hasSelection(): boolean;
    /** The saved tests that the switches pick, each once. */
    get selection(): string[];
    /** Takes the values of `--state`, such as `failed,save` or `slow:3`. */
    applySwitch(...switches: string[]): void;
    /** The selection, and then the tests in these files and folders. With neither, those in `t`. */
    getTests(recurse?: boolean, ...names: string[]): Promise<string[]>;
    /** Notes how a test went. */
    note(name: string, { startTime, endTime, failed, todo, hasFailed }: TestOutcome): TestState;
    /** Saves, if a switch asked for that. */
    commit(): void;
    /** Writes the store, atomically. */
    save(): void;
    /** Reads a state file in place of what is known, and starts the next generation. Tests that have gone are dropped. */
    load(name: string): void;
}
