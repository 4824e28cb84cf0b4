/** Something to run. */
export interface Test {
    /** The file as given, or the whole command. */
    name: string;
    /** What results call it. */
    description: string;
    /** Whether `name` is a command for the shell. */
    isCommand?: boolean;
    /** Whether it was asked for by name but not found. */
    isMissing?: boolean;
    /** Whether a wrapped command ran it, and has shown it in its own way. */
    isWrapped?: boolean;
    /** Whether it ran without us, so that it can be read but not run again. */
    isRecorded?: boolean;
    /** The folder of the checkout that its name and the paths that it prints start at, if not the run's. */
    folder?: string;
    /** The copy of that folder in which it ran, such as an unpacked release. */
    copy?: string;
    /** What the report calls it, if not by its path or its command. */
    label?: string;
    /** A shell command that runs it again from the root, if not ours. */
    rerun?: () => string;
}
/** A file, a file with a description, or a `Test`. */
export type TestSpec = string | readonly [name: string, description?: string] | Test;
/** A list of tests, named in any way. Perl's habit of one argument for each would leave all but the first unrun. */
export declare function toTests(specs: readonly TestSpec[]): Test[];
/** Any way of naming a test, as a `Test`. */
export declare function toTest(spec: TestSpec): Test;
