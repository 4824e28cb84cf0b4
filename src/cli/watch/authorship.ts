import { createHash } from 'node:crypto';
import { readFileSync, type Stats } from 'node:fs';
import { dirname } from 'node:path';
import { statsOf } from '../../base/paths.js';
import type { FileChange } from './file-watcher.js';

const SOURCE_FILE =
  /\.(?:p[lm]|t|xs|[ch](?:pp)?|cc|[cm]?[jt]sx?|py|rb|lua|sh|bash|bats|sql|pg|raku(?:mod|test)?|rs|go|php)$/i;
/** A file that changes during so many runs in a row is written by them. People do save source twice, or thrice. */
const RUNS_IN_A_ROW = { source: 4, other: 2 };
const LARGEST_HASHED = 4 * 1024 * 1024;

/** What a change calls for: a new run at once, one after the present run, or none. */
export type Urgency = 'now' | 'next' | 'never';

/**
 * Tells the user's changes from what the tests and the build write. No system says who wrote a file, so this goes by
 * when it changed, and by whether that happens in every run.
 */
export class Authorship {
  /** Files that runs make or write. */
  readonly #generated = new Set<string>();
  readonly #streaks = new Map<string, { lastRun: number; length: number }>();
  readonly #digests = new Map<string, string | undefined>();
  #run = { number: 0, until: 0 };

  constructor(private readonly onGenerated: (path: string) => void) {}

  runStarts(): void {
    this.#run = { number: this.#run.number + 1, until: Number.POSITIVE_INFINITY };
  }

  /** @param until when the last of its processes ended */
  runEnded(until: number): void {
    this.#run.until = until;
  }

  judge({ path, isNew }: FileChange): Urgency {
    const stats = statsOf(path);
    const [before, digest] = [this.#digests.get(path), digestOf(path, stats)];
    this.#digests.set(path, digest);
    if (!stats && (isNew || this.#generated.has(path))) return 'never';
    // A removal leaves no time behind but its folder's.
    const changedAt = Math.floor((stats ?? statsOf(dirname(path)))?.ctimeMs ?? Date.now());
    if (changedAt > this.#run.until) {
      this.#generated.delete(path);
      this.#streaks.delete(path);
      return 'now';
    }
    if (this.#generated.has(path) || (digest !== undefined && digest === before)) return 'never';
    if (isNew) {
      this.#generated.add(path);
      return 'never';
    }
    return this.#judgeRewrite(path);
  }

  #judgeRewrite(path: string): Urgency {
    const { number } = this.#run;
    const { lastRun = 0, length = 0 } = this.#streaks.get(path) ?? {};
    const streak = { lastRun: number, length: lastRun === number ? length : lastRun === number - 1 ? length + 1 : 1 };
    this.#streaks.set(path, streak);
    const isSource = SOURCE_FILE.test(path);
    if (streak.length < RUNS_IN_A_ROW[isSource ? 'source' : 'other']) return isSource ? 'now' : 'next';
    this.#generated.add(path);
    this.onGenerated(path);
    return 'never';
  }
}

function digestOf(path: string, stats: Stats | undefined): string | undefined {
  try {
    if (!stats?.isFile() || stats.size > LARGEST_HASHED) return undefined;
    return createHash('sha1').update(readFileSync(path)).digest('hex');
  } catch {
    return undefined;
  }
}
