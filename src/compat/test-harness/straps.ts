import type { Problem } from '../../execute/attempt/problems.js';
import type { Result, TestResult } from '../../tap/results.js';
import { Harness } from '../harness/harness.js';
import type { EngineOptions, Session } from '../harness/harness-options.js';
import type { Parser } from '../parser/parser.js';

/** One top-level point. */
export interface StrapsDetail {
  number: number;
  /** Whether it counts as passing, as SKIP and TODO do. */
  ok: boolean;
  /** Whether it says `ok`. */
  actualOk: boolean;
  name: string;
  type: '' | 'skip' | 'todo';
  /** Why it is skipped or TODO. */
  reason: string;
  /** The comments after it, without their hashes, each with its line end. */
  diagnostics: string;
}

/** How one test went, or the sum of several. */
export interface StrapsResults {
  /** Whether nothing at all fails it. A test that is skipped whole passes. */
  passing: boolean;
  /** The points planned. */
  max: number;
  seen: number;
  /** The points that count as passing. */
  ok: number;
  todo: number;
  /** The TODO points that pass. */
  bonus: number;
  skip: number;
  /** The reason, if the plan skips the whole test. */
  skipAll: string | undefined;
  exit: number;
  wait: number;
  /** In the order of their numbers, so that the first is test 1. */
  details: StrapsDetail[];
  /** What fails it besides its points, such as a missing file or a bail-out. */
  problems: Problem[];
}

/** How `Straps` runs files, and whom it tells of each result. */
export interface StrapsOptions
  extends Pick<
    EngineOptions,
    'exec' | 'lib' | 'switches' | 'testArgs' | 'sources' | 'merge' | 'timeoutMs' | 'cwd' | 'env' | 'stderr' | 'signal'
  > {
  callback?: ((result: Result, name: string) => void) | undefined;
}

/** Test::Harness::Straps: analyses tests one at a time, and gives data where a harness would print. */
export class Straps {
  readonly #options: StrapsOptions;
  readonly #analysed: StrapsResults[] = [];

  constructor(options: StrapsOptions = {}) {
    this.#options = options;
  }

  /** Analyses output that is at hand: its lines, with or without their ends, or all its text. */
  analyze(name: string, lines: string | Iterable<string>): Promise<StrapsResults> {
    const text = typeof lines === 'string' ? lines : Array.from(lines, (line) => line.replace(/\n?$/, '\n')).join('');
    return this.#run(name, { exec: () => Buffer.from(text) });
  }

  /** Analyses a stream, or any other async iterable of chunks. */
  analyzeStream(name: string, stream: AsyncIterable<Uint8Array | string>): Promise<StrapsResults> {
    return this.#run(name, { exec: () => stream });
  }

  /** Runs a test file and analyses its output. One that cannot be run is not passing, and `problems` says why. */
  analyzeFile(file: string): Promise<StrapsResults> {
    return this.#run(file, {});
  }

  /** The sums over all that was analysed. They are passing if there was a test, and each one passes. */
  totalResults(): StrapsResults & { files: number } {
    const all = this.#analysed;
    const sum = (key: 'max' | 'seen' | 'ok' | 'todo' | 'bonus' | 'skip' | 'exit' | 'wait'): number =>
      all.reduce((total, each) => total + each[key], 0);
    return {
      files: all.length,
      passing: all.length > 0 && all.every(({ passing }) => passing),
      max: sum('max'),
      seen: sum('seen'),
      ok: sum('ok'),
      todo: sum('todo'),
      bonus: sum('bonus'),
      skip: sum('skip'),
      exit: sum('exit'),
      wait: sum('wait'),
      skipAll: all.every(({ skipAll }) => skipAll !== undefined) ? all[0]?.skipAll : undefined,
      details: all.flatMap(({ details }) => details),
      problems: all.flatMap(({ problems }) => problems),
    };
  }

  async #run(name: string, input: Pick<EngineOptions, 'exec'>): Promise<StrapsResults> {
    const { callback, ...options } = this.#options;
    const details: StrapsDetail[] = [];
    let hasBailedOut = false;
    const session: Session = {
      result(result) {
        if (hasBailedOut) return;
        hasBailedOut = result.type === 'bailout';
        const last = details.at(-1);
        if (result.type === 'test') details.push(detailOf(result));
        else if (result.type === 'comment' && last) last.diagnostics += diagnosticOf(result.comment);
        callback?.(result, name);
      },
    };
    const formatter = { prepare() {}, openTest: () => session, summary() {} };
    const harness = new Harness({ ...options, ...input, formatter, rules: { par: '**' } });
    const [parser] = (await harness.runTests([name])).parsers();
    // Only a signal that was aborted beforehand keeps the test from starting.
    if (!parser) throw options.signal?.reason;
    const results = resultsOf(parser, details);
    this.#analysed.push(results);
    return results;
  }
}

function detailOf({ number, ok, hasDirective, hasTodo, name, explanation }: TestResult): StrapsDetail {
  const type = hasTodo ? 'todo' : hasDirective ? 'skip' : '';
  return { number, ok: ok || hasDirective, actualOk: ok, name, type, reason: explanation, diagnostics: '' };
}

/** Test::More's closing remark is about the file, not about the last point. */
function diagnosticOf(comment: string): string {
  return comment.startsWith('Looks like you failed') ? '' : `${comment}\n`;
}

function resultsOf(parser: Parser, details: StrapsDetail[]): StrapsResults {
  const count = (matches: (detail: StrapsDetail) => boolean): number => details.filter(matches).length;
  return {
    passing: !parser.hasProblems,
    max: parser.testsPlanned ?? 0,
    seen: details.length,
    ok: count(({ ok }) => ok),
    todo: count(({ type }) => type === 'todo'),
    bonus: count(({ type, actualOk }) => type === 'todo' && actualOk),
    skip: count(({ type }) => type === 'skip'),
    skipAll: parser.skipAll,
    exit: parser.exit,
    wait: parser.wait,
    details: details.sort((one, other) => one.number - other.number),
    problems: parser.problems,
  };
}
