import type { StateResult, TestState } from './state-result.js';

/** Chooses among the saved tests, which come in the order that they last ran. */
export type Selector = (tests: TestState[], saved: StateResult) => TestState[];

function sortBy(tests: TestState[], keyOf: (test: TestState) => number): TestState[] {
  return tests.toSorted((one, other) => keyOf(one) - keyOf(other));
}

const failed = ({ result }: TestState): boolean => result !== 0;
const hasTodo = ({ numTodo }: TestState): boolean => numTodo !== 0;
const everFailed = ({ lastFailTime }: TestState): boolean => lastFailTime !== undefined;
// As in prove, files that were changed in the same second keep their order.
const secondChanged = ({ mtime = 0 }: TestState): number => Math.floor(mtime);

/** The selectors of `--state`. */
export const SELECTORS: ReadonlyMap<string, Selector> = new Map<string, Selector>([
  ['last', (tests, { generation }) => tests.filter((test) => test.generation >= generation - 1)],
  ['failed', (tests) => sortBy(tests.filter(failed), ({ result }) => -result)],
  ['passed', (tests) => tests.filter((test) => !failed(test))],
  ['all', (tests) => tests],
  ['hot', (tests) => sortBy(tests.filter(everFailed), ({ lastFailTime = 0 }) => -lastFailTime)],
  ['todo', (tests) => sortBy(tests.filter(hasTodo), ({ numTodo }) => -numTodo)],
  ['slow', (tests) => sortBy(tests, ({ elapsed }) => -elapsed)],
  ['fast', (tests) => sortBy(tests, ({ elapsed }) => elapsed)],
  ['new', (tests) => sortBy(tests, (test) => -secondChanged(test))],
  ['old', (tests) => sortBy(tests, secondChanged)],
  ['fresh', (tests, { lastRunTime = 0 }) => tests.filter(({ mtime = 0 }) => mtime >= lastRunTime)],
]);
