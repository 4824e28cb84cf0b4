import type { Attempt, Turn } from '../../execute/attempt/attempt.js';
import type { AttemptWatcher, Launched } from '../../execute/dispatcher.js';
import type { Job } from '../../execute/scheduler.js';
import { attemptOf } from '../parser/attempts.js';
import { Multiplexer } from '../parser/multiplexer.js';
import type { Parser } from '../parser/parser.js';
import type { Session } from './harness-options.js';

/** One attempt of a harness. */
export interface Sitting {
  parser: Parser;
  session: Session;
}

/** Has a dispatcher's attempts made as parsers, and read through a multiplexer, both of which a user can replace. */
export class ParserLauncher {
  readonly #multiplexer: Multiplexer<Sitting & { turn: Turn; watcher: AttemptWatcher }>;
  readonly #sittings = new Map<Attempt, Sitting>();
  #isReading = false;

  constructor(
    private readonly makeParser: (job: Job) => Sitting,
    multiplexerClass: new <Stash>() => Multiplexer<Stash> = Multiplexer,
  ) {
    this.#multiplexer = new multiplexerClass();
  }

  readonly launch = (job: Job, turn: Turn, watcher: AttemptWatcher): Launched => {
    const sitting = this.makeParser(job);
    this.#multiplexer.add(sitting.parser, { ...sitting, turn, watcher });
    if (!this.#isReading) this.#read().catch(watcher.onError);
    return sitting.parser;
  };

  /** The parser and session behind an attempt that has ended. */
  sittingOf(attempt: Attempt): Sitting {
    return this.#sittings.get(attempt) as Sitting;
  }

  async #read(): Promise<void> {
    this.#isReading = true;
    for (let batch = await this.#multiplexer.nextBatch(); batch; batch = await this.#multiplexer.nextBatch()) {
      const { parser, session, turn, watcher } = batch.stash;
      if (batch.results) {
        for (const result of batch.results) session.result?.(result);
        watcher.onResults(batch.results);
      } else {
        const attempt = attemptOf(parser, turn);
        this.#sittings.set(attempt, { parser, session });
        watcher.onEnd(attempt);
      }
    }
    this.#isReading = false;
  }
}
