import { detach } from '../base/text.js';
import { Checkout } from '../diagnose/checkout.js';
import { type Death, diagnoseDeath, diagnoseFailures } from '../diagnose/diagnose.js';
import { type Attempt, recordingOf } from '../execute/attempt/attempt.js';
import type { LeafOutcome } from '../tap/counts.js';
import type { Replayable } from '../tap/lines.js';
import { walkTap } from '../tap/walk.js';

/** A file's failing leaves are numbered from 0. This stands beside them for its not getting to a proper end. */
export const DEATH = -1;

/** What became of a file's failures in another run. One that is in neither list did not run, or was skipped. */
export interface Observation {
  mended: ReadonlySet<number>;
  failing: ReadonlySet<number>;
  /** Those of `failing` that failed in the same words. */
  same: ReadonlySet<number>;
  /** How many tests had passed, and now did not. */
  broken: number;
  /** Those of `mended` that are no tests, and have not passed but given way to the tests that they stood for. */
  replaced: ReadonlySet<number>;
  passesWhole: boolean;
}

/** Where an attempt ran, and what. */
export interface Scene {
  root: string;
  cwd: string;
  file: string | undefined;
  command?: string;
}

/** A point. Its names are ever less exact ways to know it again. */
interface Sighted {
  names: readonly string[];
  outcome: LeafOutcome;
  isStandIn: boolean;
  /** Its number among the failing leaves. */
  failure: number | undefined;
}

/** One run of a file, in the terms that another is compared in. */
interface SightedRun {
  attempt: Attempt;
  /** In order, by each of their names. */
  points: Map<string, Sighted[]>;
  failures: Sighted[];
  /** What each failure said, by its number. */
  words: Map<number, string>;
  death: Death | undefined;
  /** What each failure compared, if it says. */
  values: { expected: string | null; actual: string | null }[];
}

/** What differs between two runs of one failure, or with the lines above it. */
const INCIDENTAL = /0x[\da-f]{4,}|(?<=\bline |\w:)\d+(?::\d+)?|\(eval \d+\)|\b\d+(?:\.\d+)? ?m?s\b/gi;
/** Addresses, and the names of temporary files. */
const RANDOM = /(?<=\()0x[\da-f]{6,}(?=\))|(?<=\/(?:tmp|_temp|T)\/)[\w.-]+/g;
/** Test::More names a check of a class after what it was given. */
const SUBJECT_OF_ISA =
  /^(?:undef|'.*'|An? (?:object of class|reference of type) '.*'|The class \(or class-like\) '.*')(?= isa ')/;

/** What producers call a failing point that stands for tests which did not run. node:test gives the file's path. */
const STAND_IN =
  /^(?:plan != count|test (?:exited without ending|timed out|unfinished|count\()|No tests run for subtest|setup_\w+ failed)|"before (?:all|each)" hook|^\S+\.[cm]?[jt]s$/;

/** The failures of a file's own run, to hold experiments against. */
export class Baseline {
  /** Their numbers, with `DEATH` if it died. */
  readonly failures: readonly number[];
  readonly #reading: SightedRun;

  constructor(attempt: Attempt, scene: Scene) {
    this.#reading = read(attempt, scene);
    this.failures = [...this.#reading.failures.keys(), ...(hasDied(attempt) ? [DEATH] : [])];
  }

  /** All that the failures said. */
  get words(): string {
    return [...this.#reading.words.values()].join('\n');
  }

  get death(): Death | undefined {
    return this.#reading.death;
  }

  /** The values that they expected. */
  get expected(): string[] {
    return this.#reading.values.flatMap(({ expected }) => expected ?? []);
  }

  compare(attempt: Attempt, scene: Scene): Observation {
    const [before, now] = [this.#reading, read(attempt, scene)];
    const [mended, failing, same] = [new Set<number>(), new Set<number>(), new Set<number>()];
    const noteFailing = (failure: number, asNow: number | undefined): void => {
      failing.add(failure);
      if (asNow !== undefined && now.words.get(asNow) === before.words.get(failure)) same.add(failure);
    };
    const counterparts = counterpartsOf(before, now);
    for (const [failure, point] of before.failures.entries()) {
      const counterpart = counterparts.get(point) ?? namedAfterValue(failure, before, now);
      if (counterpart?.outcome === 'passed') mended.add(failure);
      else if (counterpart?.outcome === 'failed') noteFailing(failure, counterpart.failure);
    }
    if (hasDied(before.attempt)) {
      if (hasDied(attempt)) noteFailing(DEATH, DEATH);
      else if (getsFurther(attempt, before.attempt)) mended.add(DEATH);
    }
    const passed = new Set([...before.points.values()].flat().filter(({ outcome }) => outcome === 'passed'));
    const broken = [...passed].filter((point) => counterparts.get(point)?.outcome !== 'passed').length;
    const passesWhole = !attempt.hasFailed && attempt.counts.passed > 0;
    const gained =
      attempt.counts.passed - before.attempt.counts.passed - [...mended].filter((each) => each !== DEATH).length;
    const gone = before.failures.flatMap((point, failure) =>
      point.isStandIn && !counterparts.has(point) ? failure : [],
    );
    const replaced = new Set(passesWhole && broken === 0 && gained > 0 ? gone : []);
    return { mended: new Set([...mended, ...replaced]), replaced, failing, same, broken, passesWhole };
  }
}

/** Whether something failed an attempt besides its points. An exit status may only echo those. */
export function hasDied({ problems, counts }: Attempt): boolean {
  return problems.some(({ kind }) => kind !== 'exit' || counts.failed === 0);
}

/** Skipping the place where it died, or dropping tests, is no cure. */
function getsFurther({ counts, hasFailed }: Attempt, { counts: before }: Attempt): boolean {
  if (counts.passed > before.passed) return true;
  return !hasFailed && counts.passed === before.passed && counts.passed > 0 && counts.skipped <= before.skipped;
}

/**
 * Tests may share a name, or have none. Such a one is known by its turn, but only while there are as many: else
 * another could have moved into its place. If there are more, and all have one outcome, it has that too.
 */
function counterpartsOf(before: SightedRun, now: SightedRun): Map<Sighted, Sighted> {
  const counterparts = new Map<Sighted, Sighted>();
  for (const exactness of [0, 1]) {
    for (const [name, points] of before.points) {
      const others = now.points.get(name) ?? [];
      if (points[0]?.names[exactness] !== name || others.length < points.length) continue;
      const isPrefix = hasDied(before.attempt) && exactness === 0;
      const isSure = others.length === points.length || others.every(({ outcome }) => outcome === others[0]?.outcome);
      if (!isSure && !isPrefix) continue;
      for (const [turn, point] of points.entries()) {
        const other = others[turn];
        if (other && !counterparts.has(point)) counterparts.set(point, other);
      }
    }
  }
  return counterparts;
}

/** A test that has in its name the value that it got has, once it passes, the expected one there. */
function namedAfterValue(failure: number, before: SightedRun, now: SightedRun): Sighted | undefined {
  const { expected, actual } = before.values[failure] ?? {};
  const name = before.failures[failure]?.names[1];
  if (!name || !expected || !actual || now.points.has(name)) return undefined;
  const renamed = name.replaceAll(actual, () => expected);
  const others = before.points.has(renamed) ? undefined : now.points.get(renamed);
  return others?.length === 1 ? others[0] : undefined;
}

function read(attempt: Attempt, { root, cwd, ...subject }: Scene): SightedRun {
  const output = { ...subject, exitCode: attempt.ending.exitCode, ...recordingOf(attempt) };
  const checkout = new Checkout({ root, workingDirectory: cwd });
  const words = new Map<number, string>();
  const values: SightedRun['values'] = [];
  const plain = (text: string): string => steady(text, root).replace(INCIDENTAL, '');
  if (attempt.counts.failed > 0) {
    diagnoseFailures(output, checkout, ({ message, expected, actual }) => {
      values.push({ expected, actual });
      words.set(words.size, `${steady(`${expected}\n${actual}`, root)}\n${plain(message)}`);
    });
  }
  const death = hasDied(attempt) ? diagnoseDeath(output, checkout) : undefined;
  if (hasDied(attempt)) {
    const kinds = attempt.problems.map(({ kind }) => kind).join();
    words.set(DEATH, `${kinds} ${attempt.ending.signal}\n${plain(death?.message ?? '')}`);
  }
  return { attempt, words, values, death, ...pointsIn(output.stdout, root) };
}

/** A text without what depends on where and when it was written. */
function steady(text: string, root: string): string {
  return text.replaceAll(root, '').replace(RANDOM, '');
}

function pointsIn(output: Replayable, root: string): Pick<SightedRun, 'points' | 'failures'> {
  const points = new Map<string, Sighted[]>();
  const failures: Sighted[] = [];
  let heading = '';
  let awaitsDiagnostics = false;
  walkTap(output, {
    // tape gives the name of a test in a comment, and to each assertion only its kind.
    text(result) {
      if (result.type === 'comment' && !awaitsDiagnostics) heading = result.raw;
    },
    point(point, path) {
      const name = JSON.stringify([...path, point.name.replace(SUBJECT_OF_ISA, '')].map((each) => steady(each, root)));
      const names = [detach(`${name}\n${heading}`), name];
      const failure = point.outcome === 'failed' ? failures.length : undefined;
      awaitsDiagnostics = !point.result.ok && point.blocks.length === 0;
      const sighted = {
        names,
        outcome: point.outcome ?? point.ownOutcome,
        isStandIn: STAND_IN.test(point.name),
        failure,
      };
      if (failure !== undefined) failures.push(sighted);
      for (const each of names) if (!points.get(each)?.push(sighted)) points.set(each, [sighted]);
    },
  });
  return { points, failures };
}
