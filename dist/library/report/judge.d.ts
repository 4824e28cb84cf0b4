import type { SuiteRun } from '../execute/events.js';
import type { FileRun } from '../execute/file-run.js';
import type { FileReport, FileStatus, Totals } from './report.js';
/** The command's exit statuses, which are prove's. */
export declare const EXIT: {
    readonly passed: 0;
    readonly failed: 1;
    readonly misused: 2;
    readonly bailedOut: 255;
};
/** How a run came out, in prove's words. */
export type RunStatus = 'PASS' | 'FAIL' | 'NOTESTS';
/** The same in GitHub's. */
export type Conclusion = 'success' | 'failure' | 'cancelled';
/** What a verdict rests on. A `Report` is such. */
export interface RunFacts {
    readonly files: readonly Pick<FileReport, 'status' | 'counts'>[];
    /** What fails the run but belongs to no file. */
    readonly problems: readonly string[];
    readonly cancelled: boolean;
    /** Whether it stopped early for another reason. */
    readonly halted?: boolean;
}
/** What else is to fail a run. */
export interface Policy {
    readonly failOnFlaky?: boolean | undefined;
    readonly failOnEmpty?: boolean | undefined;
}
/** How a run came out. */
export interface Verdict {
    readonly status: RunStatus;
    readonly conclusion: Conclusion;
    readonly totals: Totals;
    /** Those of the facts, and the judge's own: a failing run always has a failed file or a problem to show. */
    readonly problems: readonly string[];
}
/** The one verdict. The `Result:` line, the exit status, the reports and the check's conclusion are look-ups on it. */
export declare function judge({ files, cancelled, halted, ...facts }: RunFacts, policy?: Policy): Verdict;
/** What the attempts of a run come to. */
export declare function factsOf({ files, halt }: Pick<SuiteRun, 'files' | 'halt'>, problems?: readonly string[]): RunFacts;
/** How a file ended. */
export declare function statusOf({ attempts, standing }: FileRun): FileStatus;
/** The command's exit status. */
export declare function exitStatusOf({ conclusion }: Verdict, suite: SuiteRun | undefined): number;
