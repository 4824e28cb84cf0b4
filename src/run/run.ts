import { Spool } from '../execute/attempt/spool.js';
import { factsOf, judge } from '../report/judge.js';
import type { Results } from '../report/report.js';
import type { RunSpec } from '../spec/run-spec.js';
import { Audience } from './audience.js';
import { CulpritSearch } from './culprit-search.js';
import type { RunResult } from './events.js';
import type { RunHost } from './host.js';
import type { Gathered } from './run-tests.js';
import { runTests } from './run-tests.js';
import { selectTests } from './select-tests.js';

/** Does all that a spec says. Failing tests are a result; a `UsageError` means that the run could not go ahead. */
export async function run(spec: RunSpec, host: RunHost): Promise<RunResult> {
  const search = spec.findCulprit ? new CulpritSearch(spec, host.signal) : undefined;
  const audience = new Audience([...host.reporters, ...(search ? [search] : [])]);
  const spool = host.spool ?? new Spool();
  try {
    const gathered = spec.isMerge
      ? await (await import('./merge-parts.js')).mergeParts(spec, host)
      : await runTests(spec, host, await selectTests(spec, host), spool, audience);
    const keep = (draft: Results): Promise<unknown> => conclude({ ...gathered, draft }, spec, host, [], 'interim');
    const { draft, suite } = gathered;
    const investigated = search && draft && suite ? await search.addTo(draft, suite, audience, keep) : draft;
    const result = await conclude({ ...gathered, draft: investigated }, spec, host, audience.errors);
    audience.emit({ type: 'finished', result });
    return audience.errors.length === 0 ? result : withErrors(result, audience.errors);
  } finally {
    if (spool !== host.spool) spool.close();
  }
}

/** Writes the reports, if there are any to write, and judges the run with whatever has gone wrong in that. */
async function conclude(
  { draft, ...gathered }: Gathered,
  spec: RunSpec,
  host: RunHost,
  lateErrors: readonly string[],
  stage: 'interim' | 'final' = 'final',
): Promise<RunResult> {
  const { selection, suite = { files: [], halt: undefined } } = gathered;
  // A shard may be left without tests by the others.
  const isPartial = selection !== undefined && selection.tests.length < selection.suiteSize;
  const policy = { failOnFlaky: spec.failOnFlaky, failOnEmpty: spec.failOnEmpty && !isPartial };
  const kept = draft && (await (await import('./keep-reports.js')).keepReports(draft, policy, spec, host, stage));
  const errors = [...gathered.errors, ...(kept?.errors ?? [])];
  const facts = kept?.results.report ?? factsOf(suite, [...gathered.problems, ...errors, ...lateErrors]);
  return { ...gathered, ...kept, errors, verdict: judge(facts, policy) };
}

function withErrors(result: RunResult, errors: readonly string[]): RunResult {
  const { results, suite = { files: [], halt: undefined }, verdict } = result;
  const facts = { ...(results?.report ?? factsOf(suite)), problems: [...verdict.problems, ...errors] };
  return { ...result, errors: [...result.errors, ...errors], verdict: judge(facts) };
}
