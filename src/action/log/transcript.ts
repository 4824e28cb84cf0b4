import { Redactor } from '../../report/redaction/redactor.js';
import { Log } from '../../report/workflow-log/log.js';
import type { Reporter, RunEvent } from '../../run/events.js';
import { LineDecoder } from '../../tap/lines.js';

/** A redactor that has the runner hide its secrets too, in later steps as in this one. */
class SharingRedactor extends Redactor {
  readonly #shared = new Set<string>();
  #isSharing = true;

  constructor(private readonly share: (secret: string) => void) {
    super();
  }

  override add(secret: string): void {
    super.add(secret);
    if (!this.#isSharing || this.#shared.has(secret)) return;
    this.#shared.add(secret);
    this.share(secret.trim());
  }

  /** Keeps the secrets that `learn` adds from the runner. */
  privately(learn: () => void): void {
    this.#isSharing = false;
    learn();
    this.#isSharing = true;
  }
}

/**
 * Takes over this process's standard output and error. Whatever writes to them, be it a formatter, a plug-in or Node,
 * goes through the log: on one stream, in whole lines, redacted, and unable to command the runner.
 */
export class Transcript {
  readonly log: Log;
  readonly redactor: SharingRedactor;
  readonly #write = process.stdout.write.bind(process.stdout);
  readonly #decoders: LineDecoder[] = [];
  readonly #lines: string[] = [];
  #held: string[] | undefined;
  #last: string[] = [];

  constructor() {
    this.redactor = new SharingRedactor((secret) => this.log.mask(secret));
    this.log = new Log(this.#write, this.redactor.redact);
    for (const stream of [process.stdout, process.stderr]) this.#divert(stream);
  }

  /** The same reporter, but what it prints when the run has finished is kept for the end of the log. */
  withEndKeptForLast(reporter: Reporter): Reporter {
    const onEvent = (event: RunEvent): void => {
      if (event.type === 'finished') this.#held = this.#last;
      try {
        reporter.onEvent(event);
      } finally {
        this.#held = undefined;
      }
    };
    return { ...reporter, onEvent };
  }

  /** Prints what is left, and waits until the runner has it all. */
  async close(): Promise<void> {
    for (const text of this.#last.splice(0)) this.log.print(text);
    for (const decoder of this.#decoders) decoder.end();
    this.#pass();
    await new Promise((resolve) => this.#write('', resolve));
  }

  #divert(stream: NodeJS.WriteStream): void {
    const decoder = new LineDecoder((line) => this.#lines.push(line));
    this.#decoders.push(decoder);
    // A runner that has gone away is no reason to stop publishing.
    stream.on('error', () => {});
    stream.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
      decoder.write(typeof chunk === 'string' ? Buffer.from(chunk) : chunk);
      this.#pass();
      const done = rest.at(-1);
      if (typeof done === 'function') process.nextTick(done);
      return true;
    };
  }

  #pass(): void {
    if (this.#lines.length === 0) return;
    const text = this.#lines.splice(0).join('\n');
    // A formatter may show a test's lines before the test has ended. But this may also be a file's name, which commands
    // nothing.
    if (text.includes('add-mask')) this.redactor.privately(() => this.redactor.learnFrom(() => [Buffer.from(text)]));
    if (this.#held) this.#held.push(text);
    else this.log.print(text);
  }
}
