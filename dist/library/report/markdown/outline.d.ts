/** What is kept first when a summary has to be cut. */
export declare const PRIORITY: {
    /** What fails the run as a whole, and the first thing wrong in each of the first files. */
    readonly lead: 0;
    /** The rows and remarks that are not folded away. */
    readonly overview: 1;
    readonly failure: 2;
    readonly flaky: 3;
    /** Further rows and remarks that need attention. */
    readonly remark: 4;
    /** The rest of a long message. Being large, one that does not fit is passed over. */
    readonly fullText: 5;
    readonly background: 6;
};
/** A piece of a summary, which is shown with its markup closed or not at all. */
export interface Part {
    /** The Markdown before its children. */
    open?: string;
    children?: readonly Part[];
    close?: string;
    /**
     * Gives `open` and `children` once there may be room for them, so that the thousands of failures that will not fit
     * cost next to nothing. The children must have a later priority.
     */
    make?: () => Content;
    /** Folds it away under this title, which must be our own words. */
    fold?: string;
    /** Without one, it is shown only around a child that is. */
    priority?: number;
    /** Orders parts of one priority: each file's first failure goes before any file's second. */
    turn?: number;
    /** What a reader misses without it, as a noun. */
    is?: string;
    /** How many of those it stands for, if not one. */
    count?: number;
}
/** What a part shows. */
export type Content = Pick<Part, 'open' | 'children'>;
/** How many of each thing are not shown. */
export type LeftOut = ReadonlyMap<string, number>;
/** Whether so many things are worth a click. A fold's title takes a line too. */
export declare function isWorthFolding(count: number): boolean;
/** Puts the parts after the first `shown` behind a fold, if they are worth it. */
export declare function foldAfter(shown: number, parts: readonly Part[], title: (count: number) => string): readonly Part[];
/** Writes as many parts as fit in `maxBytes`, by priority, in their own order. */
export declare function fitParts(parts: readonly Part[], maxBytes: number): {
    markdown: string;
    leftOut: LeftOut;
};
