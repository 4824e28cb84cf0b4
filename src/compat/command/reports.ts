import { resolve } from 'node:path';
import type { Spool } from '../../execute/attempt/spool.js';
import { collectResults } from '../../report/assemble/collect.js';
import { Redactor } from '../../report/redaction/redactor.js';
import { secretsIn } from '../../report/redaction/secrets.js';
import type { Results } from '../../report/report.js';
import { saveReports, targetsInFolder } from '../../report/save.js';
import { rerunCommand } from '../../spec/flags/rerun.js';
import type { Settings } from '../../spec/settings.js';
import type { Aggregator } from '../parser/aggregator.js';
import type { CommandContext } from './context.js';
import { EXIT, type Verdict } from './outcome.js';
import type { Plan } from './plan.js';

/** A run that has ended. */
export interface FinishedRun {
  plan: Plan;
  aggregator: Aggregator;
  spool: Spool;
  /** What else has gone wrong, such as an archive that could not be written. */
  problems: readonly string[];
}

/** The context's redactor, or one for the secrets in its variables. */
export function redactorOf({ redactor, env }: CommandContext): Redactor {
  return redactor ?? new Redactor(secretsIn(env));
}

/** The report of a run, with the output behind it. */
export function resultsOf(run: FinishedRun, settings: Settings, context: CommandContext): Results {
  const { tests, shard, positions } = run.plan;
  const { cwd, root = cwd, env } = context;
  const attempt = /^[1-9]\d{0,8}$/.test(env.GITHUB_RUN_ATTEMPT ?? '') && { attempt: Number(env.GITHUB_RUN_ATTEMPT) };
  return collectResults(run.aggregator, {
    tests,
    positions,
    cwd,
    root,
    spool: run.spool,
    failOnFlaky: settings.failOnFlaky,
    redactor: redactorOf(context),
    origin: { ...(context.origin ?? attempt), ...(shard && { shard }) },
    problems: [...(context.problems ?? []), ...run.problems],
    rerun: (test) => rerunCommand(test, settings, { root, cwd }),
  });
}

/** Writes the reports that the settings ask for. A report that says FAIL, or cannot be written, fails the verdict. */
export function withReports(
  verdict: Verdict & { results: Results },
  settings: Settings,
  context: CommandContext,
): Verdict {
  const { reports, reportDirectory } = settings;
  const { cwd, stdout } = context;
  const targets = [...(reportDirectory ? targetsInFolder(reportDirectory) : []), ...reports];
  const located = targets.map(({ format, file }) => ({ format, file: file === '-' ? file : resolve(cwd, file) }));
  const errors = [...verdict.errors, ...saveReports(verdict.results, located, { stdout })];
  const exitStatus = verdict.exitStatus || (verdict.results.report.status === 'FAIL' ? EXIT.failed : EXIT.passed);
  return { ...verdict, errors, exitStatus };
}
