import type { Shard } from '../base/quantities.js';
import type { ReportFolder, ReportTarget } from './reports.js';
import type { Rules } from './rules/rules.js';
import type { HarnessVariables } from './variables.js';
/** A `--source`, with its `--NAME-option` values. */
export interface SourceSetting {
    name: string;
    /** Each as `key=value`. */
    options: string[];
}
/** All that flags, `.proverc` files and variables say of a run. Paths are relative to the command's folder. */
export interface Settings extends HarnessVariables {
    /** A text to print in place of a run. */
    show: 'help' | 'manual' | 'version' | undefined;
    /** List the tests, and run none. */
    dry: boolean;
    /** Files, folders, globs and `!globs`; `-` stands for the names on standard input. */
    files: string[];
    /** Whole shell commands that print TAP. */
    commands: string[];
    /** The project's own way to test, as a shell script. */
    wrap: string | undefined;
    /** Whether `jobs` was given, and so overrides a wrapped command's own. */
    hasJobs: boolean;
    /** The shell for commands and scripts. */
    shell: string | undefined;
    recurse: boolean;
    /** The endings of the tests in a folder; none means `.t`. */
    extensions: string[];
    /** The values of `--state`. */
    state: string[];
    statefile: string;
    shard: Shard | undefined;
    /** An earlier `report.json`. */
    timings: string | undefined;
    shuffle: boolean;
    reverse: boolean;
    /** Without them, those of `testrules.yml` hold. */
    rules: Rules | undefined;
    exclusive: string[];
    /** The interpreter's words. With none, each file is run itself. */
    exec: string[] | undefined;
    sources: SourceSetting[];
    /** `-l` */
    usesLib: boolean;
    /** `-b` */
    usesBlib: boolean;
    /** `-I` */
    includes: string[];
    taint: '-T' | '-t' | undefined;
    warnings: '-W' | '-w' | undefined;
    preload: string[];
    testArgs: string[];
    /** Further variables for the tests. */
    variables: Record<string, string>;
    merge: boolean;
    /** The TAP version to assume. */
    version: number | undefined;
    timeoutMs: number | undefined;
    retries: number;
    failOnFlaky: boolean;
    failFast: boolean;
    /** Run again when files change. Only the program `tap-harness` does. */
    watch: boolean;
    /** After a failure, search the change for its cause. */
    findCulprit: boolean;
    /** For that whole search. */
    culpritTimeoutMs: number;
    /** The revision that the change is measured from, or several of which the first in the clone counts. */
    base: string | readonly string[] | undefined;
    /** A script that rebuilds after sources change. */
    build: string | undefined;
    failures: boolean;
    comments: boolean;
    directives: boolean;
    /** List every parse error. */
    errors: boolean;
    normalize: boolean;
    showCount: boolean;
    reports: ReportTarget[];
    reportDirectory: string | undefined;
    /** Report folders to merge, in place of a run. */
    mergeReports: (string | ReportFolder)[];
    /** The values of `-M`. */
    modules: string[];
    /** The values of `-P`. */
    plugins: string[];
    /** The rc file that each `-M` or `-P` value comes from, if any does. */
    rcFileOf: Map<string, string>;
    /** Whether the default `.proverc` files exist, whether or not they were read. */
    hasProverc: boolean;
    /** The words that look like flags but are none, each with what is wrong. As in prove, they are among `files`. */
    badFlags: Map<string, string>;
}
/** The settings before any flag. */
export declare function defaultSettings(variables: HarnessVariables): Settings;
