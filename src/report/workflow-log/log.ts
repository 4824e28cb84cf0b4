import { randomUUID } from 'node:crypto';
import { cutText } from '../../base/text.js';
import type { Annotation } from '../findings/annotations.js';
import { visibleLine } from '../findings/excerpt.js';
import { hideFromMatchers } from './problem-matchers.js';

/** The runner shows no more annotations of one level in a step, and no longer message. */
const SHOWN_PER_LEVEL = 10;
const MESSAGE_BYTES = 4096;
/** Wider than the runner's rule (`::` after blanks, `##[` anywhere), since .NET skips some invisible characters. */
const LOOKS_LIKE_COMMAND = /^[^\p{L}\p{N}]*::|##\[/u;

/** How loud an annotation is. */
export type LogLevel = 'error' | 'warning' | 'notice';

/**
 * The step's log, and the only writer of workflow commands. All that passes through it is redacted, and text can
 * command nothing. It does without `@actions/core`, which is a megabyte to load and writes wherever `process.stdout`
 * leads.
 */
export class Log {
  readonly #write: (text: string) => void;
  readonly #redact: (text: string) => string;
  readonly #stopToken = randomUUID();
  readonly #shown: Record<LogLevel, number> = { error: 0, warning: 0, notice: 0 };

  constructor(write: (text: string) => void, redact: (text: string) => string) {
    this.#write = write;
    this.#redact = redact;
  }

  /** Prints whole lines. The runner echoes `stop-commands`, so only text that needs it is wrapped in one. */
  print(text: string): void {
    const lines = this.#redact(text).split(/\r\n?|\n/);
    const block = `${lines.map(hideFromMatchers).join('\n')}\n`;
    const needsStop = lines.some(looksLikeCommand);
    this.#write(needsStop ? `::stop-commands::${this.#stopToken}\n${block}::${this.#stopToken}::\n` : block);
  }

  /** Prints text folded away under a title. */
  group(title: string, text: string): void {
    this.#command('group', visibleLine(this.#redact(title)));
    this.print(text);
    this.#command('endgroup', '');
  }

  /** Shown only with step debug logging. */
  debug(message: string): void {
    this.#command('debug', this.#redact(message));
  }

  /** Has the runner hide a value for the rest of the job. */
  mask(secret: string): void {
    if (secret.trim() !== '') this.#command('add-mask', secret);
  }

  /** A message about the step itself. Once the runner would drop it, it is printed as text. */
  say(level: LogLevel, message: string): void {
    if (this.roomFor(level) > 0) this.#annotate(level, message, {});
    else this.print(`${level}: ${message}`);
  }

  /** A warning of a kind that there can be many of. It leaves half of the runner's room to the others. */
  caution(message: string): void {
    if (this.roomFor('warning') > SHOWN_PER_LEVEL / 2) this.say('warning', message);
    else this.print(`warning: ${message}`);
  }

  /** An annotation on the diff. */
  annotate({ level, path, line, furtherLines, title, message }: Annotation): void {
    const lines = { line: String(line), ...(furtherLines && { endLine: String(line + furtherLines) }) };
    this.#annotate(level === 'failure' ? 'error' : level, message, { title, file: path, ...lines });
  }

  /** How many more annotations of a level the runner will show. */
  roomFor(level: LogLevel): number {
    return Math.max(0, SHOWN_PER_LEVEL - this.#shown[level]);
  }

  #annotate(level: LogLevel, message: string, properties: Record<string, string>): void {
    this.#shown[level]++;
    const pairs = Object.entries(properties).map(([key, value]) => `${key}=${encode(value, /[%\r\n:,]/g)}`);
    this.#command(`${level} ${pairs.join(',')}`.trimEnd(), cutKeepingEnd(this.#redact(message)));
  }

  #command(head: string, data: string): void {
    this.#write(`::${head}::${encode(data, /[%\r\n]/g)}\n`);
  }
}

/** Whether the runner might obey a line. */
export function looksLikeCommand(line: string): boolean {
  return LOOKS_LIKE_COMMAND.test(line);
}

function encode(text: string, special: RegExp): string {
  return text.replace(special, (character) => encodeURIComponent(character));
}

/** An annotation's last paragraph says how far its line can be trusted, and so must outlast a cut. */
function cutKeepingEnd(message: string): string {
  if (Buffer.byteLength(message) <= MESSAGE_BYTES) return message;
  const last = message.slice(Math.max(0, message.lastIndexOf('\n\n')));
  const kept = Buffer.byteLength(last) <= MESSAGE_BYTES / 4 ? last : '';
  return cutText(message, MESSAGE_BYTES - Buffer.byteLength(kept)) + kept;
}
