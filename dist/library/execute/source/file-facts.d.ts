/** What is known of a test file before it is run. */
export interface FileFacts {
    /** As given. */
    name: string;
    /** The name, in a form that no program takes for a flag. */
    argument: string;
    path: string;
    /** In lower case, with its dot. */
    extension: string;
    isExecutable: boolean;
    isBinary: boolean;
    isPipe: boolean;
    /** The first line, if it starts with `#!`. */
    shebang: string | undefined;
}
/** Looks at a file, or says why it is of no use as a test. */
export declare function examineFile(name: string, cwd: string): FileFacts | {
    failure: string;
};
/** The first bytes of a file. */
export declare function readHead(path: string, bytes?: number): Buffer;
