import truncate from 'cli-truncate';
import colours from 'picocolors';
import wrapAnsi from 'wrap-ansi';
import { visible, visibleLine } from '../../report/findings/excerpt.js';
import type { ConsoleStyle } from '../terminal/style.js';

const ERASE_DOWN = '\r\x1b[J';
const CURSOR_UP = '\x1b[A';
/** `visible` has no pictures for these, and terminals obey them. */
const OTHER_CONTROLS = /[\x80-\x9f\u202a-\u202e\u2066-\u2069]/g;

/** Colours and styles, which do nothing where colour is off. */
export type Paint = ReturnType<typeof colours.createColors>;

/** A test's text, such that it cannot drive a terminal. */
export function harmless(text: string): string {
  return visible(text).replace(OTHER_CONTROLS, '\ufffd').replaceAll('\t', '    ');
}

/** The same on one line. */
export function harmlessLine(text: string): string {
  return harmless(visibleLine(text));
}

/** Lines that stay and, on a terminal, a few below them that are redrawn. */
export class Screen {
  readonly paint: Paint;
  readonly isLive: boolean;
  #footer: readonly string[] = [];
  #rowsDrawn = 0;

  constructor(private readonly style: ConsoleStyle) {
    this.isLive = style.isTerminal && style.env.TERM !== 'dumb';
    this.paint = colours.createColors(style.color && style.env.TERM !== 'dumb');
  }

  /** Unlimited in a pipe. The last column stays free, as some terminals wrap as soon as it is written. */
  get width(): number {
    const { isTerminal, env, columns } = this.style;
    return isTerminal || env.HARNESS_COLUMNS ? Math.max(columns - 1, 10) : Number.POSITIVE_INFINITY;
  }

  /** Text broken into lines that fit, each with `indent` spaces before it and `hanging` more after a break. */
  wrap(text: string, indent = 0, hanging = 0): string[] {
    const room = Math.max(this.width - indent - hanging, 5);
    return text.split('\n').flatMap((line) => {
      const rows = line.length <= room / 2 ? [line] : wrapAnsi(line, room, { hard: true, trim: false }).split('\n');
      return rows.map((row, index) => row && ' '.repeat(indent + (index > 0 ? hanging : 0)) + row);
    });
  }

  /** A line cut to fit. */
  cut(line: string): string {
    return Number.isFinite(this.width) ? truncate(line, this.width) : line;
  }

  print(lines: readonly string[]): void {
    if (lines.length > 0 && !this.style.silent) this.#draw(`${lines.join('\n')}\n`);
  }

  showFooter(lines: readonly string[]): void {
    if (!this.isLive || this.style.silent || lines.join('\n') === this.#footer.join('\n')) return;
    this.#footer = lines;
    this.#draw('');
  }

  #draw(text: string): void {
    const erase = this.#rowsDrawn > 0 ? CURSOR_UP.repeat(this.#rowsDrawn - 1) + ERASE_DOWN : '';
    this.style.write(erase + text + this.#footer.map((line) => this.cut(line)).join('\n'));
    this.#rowsDrawn = this.#footer.length;
  }
}
