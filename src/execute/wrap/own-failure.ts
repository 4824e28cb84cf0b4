import type { Replayable } from '../../tap/lines.js';
import { plainLines } from './output/prove-output.js';
import { linesAsOutput } from './recorded-test.js';
import type { ScriptRun } from './script-run.js';

const COMPILE_ERROR = /^\S+:\d+:\d+: (?:fatal )?error: /;
const DEATH = /^[^#\s].* at \S+ line \d+[.,]/;
/** What a harness, or make, says of tests that have failed. */
const AFTERMATH = /^(?:\s*$|\S*make(?:\[\d+\])?: |Failed \d+\/\d+ test programs|Errors in testing|FAILED--Further)/;
const MOST_LINES = 50;

/** What is known of the tests of a script that has failed. */
export interface TestsOfScript {
  /** Where the last failure was: in the last call of Perl's harness, in an earlier one, or in a test that was only read. */
  failedIn: 'last call' | 'earlier call' | 'recording' | undefined;
  /** Those of some lines that a test has printed. */
  printedOf(lines: Iterable<string>): ReadonlySet<string>;
}

/** The output that shows why a script has failed, unless its tests' failures are all there is to it. */
export function ownFailureOf(script: ScriptRun, { failedIn, printedOf }: TestsOfScript): Replayable | undefined {
  if (!failedIn) return script.latest.both;
  const own = (lines: string[]): string[] => {
    const printed = printedOf(lines);
    return lines.filter((line) => !printed.has(line));
  };
  // Under `make -k`, or after `|| true`, a build can fail beside the tests.
  for (const stream of [script.output.stderr, script.output.stdout]) {
    const [error] = own(someOf(stream, (line) => COMPILE_ERROR.test(line)));
    if (error !== undefined) return linesAsOutput(() => passageAt(error, stream));
  }
  if (failedIn === 'recording') return undefined;
  const words = own(someOf(script.latest.stderr, (line) => !AFTERMATH.test(line)));
  const isTelling = failedIn === 'last call' ? words.some((line) => DEATH.test(line)) : words.length > 0;
  return isTelling ? linesAsOutput(() => words) : undefined;
}

/** The last lines that fit. */
function someOf(output: Replayable, fits: (line: string) => boolean): string[] {
  const lines: string[] = [];
  for (const line of plainLines(output)) if (line.length < 4000 && fits(line) && lines.push(line) > 1000) lines.shift();
  return lines;
}

function* passageAt(first: string, output: Replayable): Generator<string> {
  let count = 0;
  for (const line of plainLines(output)) {
    if (count === 0 && line !== first) continue;
    yield line;
    if (++count === MOST_LINES || AFTERMATH.test(line)) return;
  }
}
