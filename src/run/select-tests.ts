import { resolve } from 'node:path';
import type { AttemptOptions } from '../execute/attempt/running-attempt.js';
import type { Origin } from '../report/report.js';
import type { DurationOf } from '../select/durations.js';
import type { FoundTests } from '../select/find.js';
import { reportNameOf } from '../select/names.js';
import { SavedState } from '../select/state/state.js';
import { findSuite } from '../select/suite.js';
import { noticesOfIgnoredFlags } from '../spec/ignored-flags.js';
import type { Rules } from '../spec/rules/rules.js';
import { readRulesFile } from '../spec/rules/rules-file.js';
import type { RunSpec } from '../spec/run-spec.js';
import type { Test } from '../spec/test.js';
import type { RunHost } from './host.js';

const LOG_NAME = /(?:\btestlog[^\\/]*\.json|\.trs)$/;

/** The tests that a run takes. */
export interface Selection extends FoundTests {
  /** How many tests there are in all shards together. */
  suiteSize: number;
  /** What is said of the search, though it fails nothing. */
  notices: string[];
  rules: Rules | undefined;
  /** From `timings`. */
  durationOf: DurationOf | undefined;
  state: SavedState | undefined;
  shard?: Origin['shard'];
  /** For a shard: each test's index in the whole suite. */
  positions?: Map<Test, number>;
  /** How each test that a log records is read. */
  recorded?: ReadonlyMap<Test, AttemptOptions> | undefined;
}

/** Finds the suite, and takes this shard's part of it, in the order given. */
export async function selectTests(spec: RunSpec, host: RunHost): Promise<Selection> {
  const { cwd, shard, timings } = spec;
  const state = host.state ?? openState(spec);
  const { tests: found, fruitless } = await (host.findTests?.() ?? findSuite(spec, state));
  const { tests, recorded } = host.executor || spec.exec ? { tests: found } : await withLogsOpened(found, spec);
  const hasNoState = state?.hasSelection && state.results.numTests === 0;
  const notices = hasNoState
    ? [`No state is saved in ${state.store}, so nothing is selected. Run with --state=save first.`]
    : noticesOfIgnoredFlags(spec, tests);
  const durations = timings && (await import('./timings.js')).readTimings(resolve(cwd, timings));
  const durationOf = durations ? (test: Test) => durations.get(reportNameOf(test, spec)) : undefined;
  // A harness of the caller's own reads its own rules.
  const needsRules = (shard || !(host.executor || spec.dry)) && !(spec.wrap && tests.length === 0);
  const rules = spec.rules ?? (needsRules ? readRulesFile(spec) : undefined);
  const whole = { tests, fruitless, suiteSize: tests.length, notices, rules, durationOf, state, recorded };
  if (!shard) return whole;

  const part = (await import('../select/shards.js')).selectShard(tests, shard, rules, durationOf);
  const positions = new Map(tests.map((test, index) => [test, index]));
  return { ...whole, tests: part.tests, shard: { ...shard, split: part.split }, positions };
}

/** The tests, with those that meson's and automake's logs record in place of the logs. */
async function withLogsOpened(found: Test[], spec: RunSpec): Promise<Pick<Selection, 'tests' | 'recorded'>> {
  const isLog = ({ name, isCommand, isMissing }: Test): boolean => !isCommand && !isMissing && LOG_NAME.test(name);
  if (!found.some(isLog)) return { tests: found };
  const { readNamedLog } = await import('../execute/wrap/logs/named-logs.js');
  const placing = (await import('./wrapping.js')).placingOf(spec);
  const logs = new Map(found.filter(isLog).map((log) => [log, readNamedLog(log, placing)]));
  const tests = found.flatMap((test) => logs.get(test)?.map(([each]) => each) ?? test);
  return { tests, recorded: new Map([...logs.values()].flat()) };
}

function openState({ state: switches, statefile: store, cwd }: RunSpec): SavedState | undefined {
  const state = switches.length > 0 ? new SavedState({ store, cwd }) : undefined;
  state?.applySwitch(...switches);
  return state;
}
