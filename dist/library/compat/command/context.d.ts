import type { Spool } from '../../execute/attempt/spool.js';
import type { Redactor } from '../../report/redaction/redactor.js';
import type { Origin } from '../../report/report.js';
import type { Output } from '../../reporters/terminal/output.js';
import type { FormatterOptions } from '../../reporters/terminal/style.js';
import type { DurationOf } from '../../select/durations.js';
import type { HarnessFormatter } from '../harness/harness-options.js';
import type { Open } from '../reports.js';
/** The surroundings of a `Command`. It touches the process only through these. */
export interface CommandContext {
    /** Where the tests run, and what paths in the settings are relative to. */
    cwd: string;
    /** Read for `HARNESS_*` and `HOME`, and given to the tests. */
    env: NodeJS.ProcessEnv;
    stdout: Output;
    stderr: Output;
    /** Takes a warning, in one line. By default that goes to `stderr`. */
    notice(message: string): void;
    /**
     * Whether nobody watches, as in the action. Tests then get no standard input and their standard error is not shown;
     * a missing file fails alone and a glob may match nothing, where prove stops the run; and a bad flag is refused first.
     */
    isUnattended: boolean;
    /** Makes the formatter where the settings name none; by default a `ConsoleFormatter`. */
    formatter?: ((options: FormatterOptions) => HarnessFormatter) | undefined;
    /** Cancels the run. The summary and the reports are still written. */
    signal?: AbortSignal | undefined;
    /** With it, the outcome always has `results`, whose output can be read until the caller closes the spool. */
    spool?: Spool | undefined;
    /** By default one that knows the secrets in `env`. */
    redactor?: Redactor | undefined;
    /** What the reports' paths are relative to; by default `cwd`. */
    root?: string | undefined;
    /** The shard is added to it. By default it is from `GITHUB_RUN_ATTEMPT` and `RUNNER_OS`. */
    origin?: Open<Origin> | undefined;
    /** Orders the tests that `timings` does not know. It never affects which shard a test is in. */
    durationOf?: DurationOf | undefined;
    /** What fails the run already; for the report. */
    problems?: readonly string[] | undefined;
}
/** Fills in what is not given from the process. */
export declare function completeContext(given: Partial<CommandContext>): CommandContext;
