import { randomUUID } from 'node:crypto';
import { messageOf } from '../base/errors.js';
import { Deadline } from '../github/deadline.js';
import { causeOf } from '../github/refusals.js';
import type { Restored } from '../github/storage/cache-entry.js';
import { peekAtCache } from '../github/storage/peek.js';
import {
  durationsOf,
  emptyHistory,
  type History,
  type Insights,
  insightsOf,
  parseHistory,
  recordRun,
} from '../report/history.js';
import type { Report } from '../report/report.js';
import type { Recollection } from '../run/host.js';
import type { Test } from '../spec/test.js';
import type { Step } from './step.js';

/** How long the first test, the reports and the step's end wait for the cache. The first two count from the asking. */
const WAIT_MS = { tests: 3000, reports: 5000, saving: 8000 };
/** On these GitHub lets no cache be written. */
const READ_ONLY_EVENTS = ['pull_request_target', 'workflow_run'];
const CURE = 'The results are not affected. Set the input history to false if this lasts.';

interface Fetching {
  restored: Promise<Restored>;
  patience: Deadline;
}

/** This step's history in the Actions cache. No trouble with it is more than a warning. */
export class StoredHistory {
  #fetching: Fetching | undefined;
  #history: History | undefined;

  constructor(private readonly step: Step) {}

  /** Starts to fetch it, if that has not begun. */
  prefetch(): void {
    this.#fetch();
  }

  /** What it says of the tests, by the names that `nameOf` gives them, if that can be had soon. */
  async recall(nameOf: (test: Test) => string): Promise<Recollection | undefined> {
    const { restored } = this.#fetch();
    try {
      const entry = await new Deadline(WAIT_MS.tests, this.step.cancellation.start).race(restored);
      if (entry.kind !== 'found') return undefined;
      const history = parseHistory(entry.text);
      const durations = durationsOf(history);
      const failed = new Set(history.files.filter(({ outcomes }) => outcomes.startsWith('f')).map(({ name }) => name));
      return { durationOf: (test) => durations.get(nameOf(test)), failedLastTime: (test) => failed.has(nameOf(test)) };
    } catch {
      // `insights` says what is wrong.
      return undefined;
    }
  }

  /** What earlier runs say about this one. */
  async insights(report: Report): Promise<Insights> {
    const { restored, patience } = this.#fetch();
    try {
      this.#history = this.#open(await patience.race(restored));
    } catch (error) {
      if (!report.cancelled) this.#warn('read from', error);
    }
    return insightsOf(this.#history ?? emptyHistory(), report, { baseBranch: this.step.context.baseBranch });
  }

  /** Stores it with this run added; but not if it could not be read, as the new entry would hide the old. */
  async save(report: Report): Promise<void> {
    const { context, identity, storage, commit, cancellation } = this.step;
    if (!this.#history || report.cancelled || READ_ONLY_EVENTS.includes(context.event)) return;
    const place = commit === context.sha ? { branch: context.branch, commit } : {};
    const text = JSON.stringify(recordRun(this.#history, report, place));
    const key = `${identity.historyKey}${context.runId}-${randomUUID().slice(0, 8)}`;
    try {
      await new Deadline(WAIT_MS.saving, cancellation.end).race(storage.call('cache', 'save', key, text));
    } catch (error) {
      this.#warn('saved in', error);
    }
  }

  #fetch(): Fetching {
    if (this.#fetching) return this.#fetching;
    const { identity, storage, cancellation } = this.step;
    const { historyKey } = identity;
    const restored = peekAtCache(historyKey, storage).catch(() => storage.call('cache', 'restore', historyKey));
    restored.catch(() => {});
    this.#fetching = { restored, patience: new Deadline(WAIT_MS.reports, cancellation.start) };
    return this.#fetching;
  }

  #open(entry: Restored): History | undefined {
    const { log } = this.step;
    if (entry.kind === 'no-cache') return void log.print('This runner has no Actions cache, so no history is kept.');
    if (entry.kind === 'no-tar')
      return void log.print('No history is kept, as the Actions cache needs tar. Install it.');
    try {
      if (entry.kind === 'damaged') throw new Error(`The stored history is damaged: ${entry.why}.`);
      if (entry.kind === 'found') return parseHistory(entry.text);
    } catch (error) {
      log.say('warning', `${messageOf(error)} A new history starts with this run.`);
    }
    return emptyHistory();
  }

  #warn(action: string, error: unknown): void {
    this.step.log.say('warning', `The history could not be ${action} the Actions cache: ${causeOf(error)}. ${CURE}`);
  }
}
