/** The version of prove that we follow. Test libraries compare `HARNESS_VERSION` with its numbers. */
export declare const HARNESS_VERSION = "3.44";
/** What the `HARNESS_*` variables ask of a run. Options and flags override it. */
export interface HarnessVariables {
    verbosity: number;
    timer: boolean;
    color: boolean | undefined;
    ignoreExit: boolean;
    jobs: number;
    /** The `-I` folders of `HARNESS_PERL_SWITCHES`. */
    lib: string[];
    /** Its other switches. */
    switches: string[];
    /** A name for `loadFormatter`. */
    formatter: string | undefined;
    /** A name for `loadHarness`. */
    harness: string | undefined;
    archive: string | undefined;
    /** A folder that gets a copy of each test's TAP. */
    dumpFolder: string | undefined;
    /** The folder to watch for files that tests leave behind. */
    leakFolder: string | undefined;
}
/** Reads the variables that configure a harness; after TAP::Harness::Env. */
export declare function readHarnessVariables(env: NodeJS.ProcessEnv): HarnessVariables;
/** Whether a variable is on, as Perl sees it: set to anything but nothing or `0`. */
export declare function isOn(value: string | undefined): value is string;
