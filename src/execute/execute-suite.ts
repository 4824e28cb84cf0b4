import { ruleGlob } from '../spec/rules/rule-glob.js';
import type { Test } from '../spec/test.js';
import { RunningAttempt } from './attempt/running-attempt.js';
import { type Dispatch, Dispatcher } from './dispatcher.js';
import type { ExecutionListener, Halt } from './events.js';
import { headerOf, wantsIsolation } from './preload/header.js';
import { Scheduler, type SchedulerOptions } from './scheduler.js';
import { Starter } from './starter.js';
import type { RunningOptions, SuiteOptions } from './suite-options.js';

/** Runs a group of tests, and gives why it stopped early, if it did. Groups that share `run` stop together. */
export async function executeSuite(
  tests: readonly Test[],
  options: SuiteOptions,
  listen: ExecutionListener,
  run: Dispatch['run'] = { halt: undefined },
): Promise<Halt | undefined> {
  const scheduler = new Scheduler(await schedulingOf(tests, options));
  const starter = new Starter(options);
  const launch: Dispatch['launch'] = ({ test }, turn, { onResults, onEnd, onError }) => {
    const running = new RunningAttempt(starter.optionsFor(test));
    running.finish(turn, onResults).then(onEnd).catch(onError);
    return running;
  };
  try {
    await starter.prepare(tests, (message) => listen({ type: 'notice', message }));
    listen({ type: 'planned', tests, options });
    await new Dispatcher({ scheduler, options, listen, launch, starter, run }).run();
  } finally {
    await starter.close();
  }
  return run.halt;
}

/** What a scheduler needs of the options. One job has nothing to keep apart, and no end to even out. */
export async function schedulingOf(tests: readonly Test[], options: RunningOptions): Promise<SchedulerOptions> {
  const { jobs = 1, rules, exclusive = [], durationOf, priorityOf, cwd = '.' } = options;
  if (jobs === 1) return { tests, rules, priorityOf };
  const isNamed = exclusive.length > 0 ? await exclusiveMatcher(exclusive, cwd) : undefined;
  const isExclusive = (test: Test): boolean =>
    isNamed?.(test) || (!test.isCommand && wantsIsolation(headerOf(test.name, cwd)));
  return { tests, rules, priorityOf, isExclusive, durationOf };
}

/** Globs may be written as for finding files or as for rules: running one test too many alone does no harm. */
async function exclusiveMatcher(patterns: readonly string[], cwd: string): Promise<(test: Test) => boolean> {
  const matches = (await import('../select/globs.js')).matcherFor(patterns, cwd);
  const asRules = patterns.map(ruleGlob);
  return ({ name }) => matches(name) || asRules.some((pattern) => pattern.test(name));
}
