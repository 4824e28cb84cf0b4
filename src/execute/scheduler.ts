import { type DurationOf, estimateDurations } from '../select/durations.js';
import { applyRules, checkRules, type Group, type Rules, testsIn } from '../spec/rules/rules.js';
import { type Test, type TestSpec, toTest } from '../spec/test.js';

/** What a `Scheduler` orders, and how. */
export interface SchedulerOptions {
  tests: readonly TestSpec[];
  /** By default all tests may run at once. Those that no rule matches run last, one at a time. */
  rules?: Rules | undefined;
  /** Picks the tests that run with nothing else beside them. */
  isExclusive?: ((test: Test) => boolean) | undefined;
  /** With it, the slowest work starts first, wherever the rules leave the order free. */
  durationOf?: DurationOf | undefined;
  /** Likewise, and before that, the tests with a higher number. */
  priorityOf?: ((test: Test) => number) | undefined;
}

/** A test's turn to run. */
export class Job {
  readonly isSpinner = false;
  /** For the caller's own use. */
  context: unknown;
  readonly #onFinish: ((job: Job) => void)[] = [];

  constructor(readonly test: Test) {}

  get filename(): string {
    return this.test.name;
  }
  get description(): string {
    return this.test.description;
  }
  onFinish(callback: (job: Job) => void): void {
    this.#onFinish.push(callback);
  }
  /** Lets what waits for this job start. */
  finish(): void {
    for (const callback of this.#onFinish.splice(0)) callback(this);
  }
}

/** Stands for a job that cannot start until a running one has finished. */
export interface Spinner {
  readonly isSpinner: true;
}

interface QueuedTest {
  job: Job;
  /** Its place in prove's order. */
  rank: number;
  /** Its own duration and that of all that must wait for it. */
  urgency: number;
  /** The highest among itself and all that must wait for it. */
  priority: number;
}

/** Hands out tests in the order that nested `par` and `seq` rules allow. */
export class Scheduler {
  readonly #schedule: Group;
  readonly #entries = new Map<Test, QueuedTest>();
  readonly #isExclusive: (test: Test) => boolean;
  /** What may start, the next one last. */
  readonly #ready = { shared: [] as QueuedTest[], exclusive: [] as QueuedTest[] };
  #waiting: number;
  #running = 0;
  #exclusiveIsRunning = false;

  constructor(options: SchedulerOptions) {
    const { tests: specs, rules = { par: '**' }, isExclusive = () => false, durationOf, priorityOf } = options;
    const seen = new Set<Test>();
    // A test that is listed twice is two entries.
    const tests = specs.map(toTest).map((test) => (seen.has(test) ? { ...test } : seen.add(test) && test));
    const { matched, unmatched } = applyRules(checkRules('The option rules', rules), tests);
    // These run one at a time, but no rule says in which order.
    if (priorityOf) unmatched.sort((one, other) => priorityOf(other) - priorityOf(one));
    this.#schedule = unmatched.length === 0 ? matched : { kind: 'seq', members: [matched, ...unmatched] };
    this.#isExclusive = isExclusive;
    this.#waiting = tests.length;
    this.#rank(this.#schedule);
    const estimate = durationOf && estimateDurations(tests, durationOf);
    if (estimate) this.#weigh('urgency', this.#schedule, 0, (test, after) => estimate(test) + after);
    if (priorityOf) this.#weigh('priority', this.#schedule, 0, (test, after) => Math.max(priorityOf(test), after));
    this.#release(this.#schedule, () => {});
  }

  /** Every job, in the order of the rules. */
  getAll(): Job[] {
    return testsIn(this.#schedule).map((test) => this.#entryOf(test).job);
  }

  /** The next job, whose `finish` must be called; a spinner if none can start yet; `undefined` when none is left. */
  getJob(): Job | Spinner | undefined {
    if (this.#waiting === 0) return undefined;
    const { shared, exclusive } = this.#ready;
    const [nextShared, nextExclusive] = [shared.at(-1), this.#running === 0 ? exclusive.at(-1) : undefined];
    const takesExclusive = nextExclusive !== undefined && (!nextShared || comesBefore(nextExclusive, nextShared));
    const entry = this.#exclusiveIsRunning ? undefined : (takesExclusive ? exclusive : shared).pop();
    if (!entry) return { isSpinner: true };
    this.#exclusiveIsRunning = takesExclusive;
    this.#waiting--;
    this.#running++;
    return entry.job;
  }

  /** The schedule as an outline. */
  asString(): string {
    const outline = (member: Group | Test, indent: string): string => {
      if (!('members' in member)) return `${indent}'${member.name}'\n`;
      return `${indent}${member.kind}:\n${member.members.map((each) => outline(each, `${indent}  `)).join('')}`;
    };
    return outline(this.#schedule, '');
  }

  #entryOf(test: Test): QueuedTest {
    const entry = this.#entries.get(test) ?? { job: new Job(test), rank: this.#entries.size, urgency: 0, priority: 0 };
    this.#entries.set(test, entry);
    return entry;
  }

  /** As in prove, the files of a `par` come before its nested rules. */
  #rank({ kind, members }: Group): void {
    if (kind === 'par') for (const member of members) if (!('members' in member)) this.#entryOf(member);
    for (const member of members) {
      if ('members' in member) this.#rank(member);
      else this.#entryOf(member);
    }
  }

  /** Sets a weight of each test, given that of what must follow `member`, and gives that of all from its start on. */
  #weigh(
    key: 'urgency' | 'priority',
    member: Group | Test,
    after: number,
    weightOf: (test: Test, after: number) => number,
  ): number {
    if (!('members' in member)) {
      this.#entryOf(member)[key] = weightOf(member, after);
      return this.#entryOf(member)[key];
    }
    const { kind, members } = member;
    if (kind === 'seq') return members.reduceRight((rest, each) => this.#weigh(key, each, rest, weightOf), after);
    return members.reduce((most, each) => Math.max(most, this.#weigh(key, each, after, weightOf)), after);
  }

  /** Lets `member` start, and calls `onDone` when all of it has finished. */
  #release(member: Group | Test, onDone: () => void): void {
    if (!('members' in member)) {
      this.#enqueue(this.#entryOf(member), onDone);
      return;
    }
    const members = member.members.filter((each) => testsIn(each).length > 0);
    let done = 0;
    const advance = (): void => {
      const next = members[++done];
      if (!next) onDone();
      else if (member.kind === 'seq') this.#release(next, advance);
    };
    // Last first, as each then goes to the end of the queue.
    for (const each of member.kind === 'seq' ? members.slice(0, 1) : members.toReversed()) this.#release(each, advance);
  }

  #enqueue(entry: QueuedTest, onDone: () => void): void {
    const queue = this.#isExclusive(entry.job.test) ? this.#ready.exclusive : this.#ready.shared;
    let [low, high] = [0, queue.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (comesBefore(entry, queue[middle] ?? entry)) low = middle + 1;
      else high = middle;
    }
    queue.splice(low, 0, entry);
    entry.job.onFinish(() => {
      this.#running--;
      this.#exclusiveIsRunning = false;
      onDone();
    });
  }
}

function comesBefore(one: QueuedTest, other: QueuedTest): boolean {
  if (one.priority !== other.priority) return one.priority > other.priority;
  return one.urgency === other.urgency ? one.rank < other.rank : one.urgency > other.urgency;
}
