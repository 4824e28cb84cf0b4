import { abortLine } from '../../reporters/classic/summary.js';
import { rangesOf } from '../../reporters/prove/ranges.js';
import type { Aggregator } from '../parser/aggregator.js';
import { suiteOf } from '../parser/aggregator.js';
import type { Parser } from '../parser/parser.js';

const UNKNOWN = '??';

/** The sums of `executeTests`. A run has passed if `bad` is 0 and `max` is not. */
export interface ExecutionTotals {
  /** The TODO points that pass. */
  bonus: number;
  /** The points planned. */
  max: number;
  /** The points that pass. */
  ok: number;
  /** The points that are skipped. */
  subSkipped: number;
  todo: number;
  /** The files that ran: fewer than `tests` after a bail-out. */
  files: number;
  good: number;
  bad: number;
  /** The files that were given. */
  tests: number;
  /** The files that are skipped whole. */
  skipped: number;
  /** The seconds that it all took. */
  bench: number;
}

/** Some points of one file. As in Test::Harness, `??` stands for what is not known, as without a plan. */
export interface FileTotals {
  name: string;
  /** The exit status. */
  estat: number;
  /** The wait status. */
  wstat: number;
  /** Of how many points. */
  max: number | '??';
  /** How many they are. */
  failed: number | '??';
  /** Their numbers, as `2-4 7`. */
  canon: string;
}

/** What `executeTests` gives. */
export interface Execution {
  total: ExecutionTotals;
  /** By name, each file that fails for any reason, with its failing points. */
  failed: Record<string, FileTotals>;
  /** By name, each file that has TODO points that pass, with those. */
  todoPassed: Record<string, FileTotals>;
  /** For all else, such as a file's `problems`. */
  aggregator: Aggregator;
}

/** A run in Test::Harness's terms. `tests` is the number of files that were given. */
export function executionOf(aggregator: Aggregator, tests: number): Execution {
  const parsers = aggregator.parsers();
  const byName = (names: string[], describe: (parser: Parser) => Points): Record<string, FileTotals> =>
    Object.fromEntries(
      names.flatMap((name) =>
        aggregator.parsers(name).map((each) => [name, { name, estat: each.exit, wstat: each.wait, ...describe(each) }]),
      ),
    );
  const failing = aggregator.descriptions('problems');
  const total: ExecutionTotals = {
    bonus: aggregator.todoPassed,
    max: aggregator.planned,
    ok: aggregator.passed,
    subSkipped: aggregator.skipped,
    todo: aggregator.todo,
    files: parsers.length,
    good: parsers.length - failing.length,
    bad: failing.length,
    tests,
    skipped: parsers.filter(({ skipAll }) => skipAll !== undefined).length,
    bench: aggregator.elapsed,
  };
  const todoPassed = byName(aggregator.descriptions('todoPassed'), passingTodos);
  return { total, failed: byName(failing, failingPoints), todoPassed, aggregator };
}

type Points = Pick<FileTotals, 'max' | 'failed' | 'canon'>;

function failingPoints({ testsPlanned, failed }: Parser): Points {
  if (!testsPlanned) return { max: UNKNOWN, failed: UNKNOWN, canon: UNKNOWN };
  return { max: testsPlanned, failed: failed.length, canon: rangesOf(failed).join(' ') || UNKNOWN };
}

function passingTodos({ todo, todoPassed }: Parser): Points {
  return { max: todo.length, failed: todoPassed.length, canon: rangesOf(todoPassed).join(' ') };
}

/** The line that Test::Harness dies with, or `undefined` if the run has passed. */
export function failureLineOf(aggregator: Aggregator): string | undefined {
  const aborted = abortLine(suiteOf(aggregator));
  if (aborted || !aggregator.hasErrors) return aborted;
  const files = `${aggregator.descriptions('problems').length}/${aggregator.parsers().length}`;
  return `Failed ${files} test programs. ${aggregator.failed}/${aggregator.total} subtests failed.`;
}
