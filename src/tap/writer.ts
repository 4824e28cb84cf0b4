import { showUnprintable } from '../base/text.js';
import type { Directive } from './results.js';

const NEEDS_ESCAPE = /[\\#\0-\x1f\x7f\u2028\u2029]/;
const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/g;

/** Text that is safe as a name or reason: it can neither start a directive nor end its line. */
export function escapeText(text: string): string {
  if (!NEEDS_ESCAPE.test(text)) return text;
  return showUnprintable(text.replace(/[\\#]/g, '\\$&').replace(LINE_BREAK, '\\n'));
}

/** A point to write. */
export interface PointToWrite {
  ok: boolean;
  name: string;
  directive?: Directive;
  reason?: string | undefined;
  /** Written as `# time=`, which cannot stand beside a directive. */
  timeMs?: number | undefined;
}

/** Writes numbered, escaped TAP, with indented subtests and each plan after its points. */
export class TapWriter {
  readonly #write: (text: string) => void;
  readonly #outerCounts: number[] = [];
  #count = 0;
  #indent = '';

  constructor(write: (text: string) => void) {
    this.#write = write;
  }

  /** The number of points so far at the current level. */
  get count(): number {
    return this.#count;
  }

  version(version: number): void {
    this.#write(`TAP version ${version}\n`);
  }

  point({ ok, name, directive, reason, timeMs }: PointToWrite): void {
    const description = name && ` - ${escapeText(name)}`;
    const time = timeMs === undefined ? '' : ` # time=${Number(timeMs.toFixed(3))}ms`;
    const note = directive ? ` # ${directive}${reason ? ` ${escapeText(reason)}` : ''}` : time;
    this.#write(`${this.#indent}${ok ? 'ok' : 'not ok'} ${++this.#count}${description}${note}\n`);
  }

  /** One comment for each line of `text`. */
  comment(text: string): void {
    for (const line of text.split(LINE_BREAK)) this.#write(`${this.#indent}#${line && ` ${showUnprintable(line)}`}\n`);
  }

  /** A line of another stream as it is, such as one of its subtests. */
  line(text: string): void {
    this.#write(`${this.#indent}${text}\n`);
  }

  /** A YAML block for the last point, from the lines between its markers. */
  yaml(text: string): void {
    const indent = `${this.#indent}  `;
    // Three dots at the block's own indentation would end it early.
    const lines = text.split(LINE_BREAK).map((line) => (line.trimEnd() === '...' ? ` ${line}` : line));
    this.#write(`${indent}---\n${indent}${showUnprintable(lines.join(`\n${indent}`))}\n${indent}...\n`);
  }

  /** The plan of the current level. Without points it skips, for `skipReason`. */
  plan(skipReason = ''): void {
    const skip = this.#count === 0 ? ` # SKIP${skipReason && ` ${escapeText(skipReason)}`}` : '';
    this.#write(`${this.#indent}1..${this.#count}${skip}\n`);
  }

  openSubtest(name: string): void {
    this.#write(`${this.#indent}# Subtest${name && `: ${escapeText(name)}`}\n`);
    this.#outerCounts.push(this.#count);
    this.#count = 0;
    this.#indent += '    ';
  }

  /** Ends a subtest with its plan. The caller writes the closing point. */
  closeSubtest(skipReason?: string): void {
    this.plan(skipReason);
    this.#count = this.#outerCounts.pop() ?? 0;
    this.#indent = this.#indent.slice(4);
  }

  bailOut(reason: string): void {
    this.#write(`Bail out!${reason && ` ${escapeText(reason)}`}\n`);
  }
}
