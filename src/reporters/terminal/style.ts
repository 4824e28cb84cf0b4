import type { Result } from '../../tap/results.js';
import { clockStamp } from '../prove/file-result.js';
import { columnsOf, isTerminal, type Output } from './output.js';
import { colourPalette, type Palette, PLAIN } from './palette.js';
import type { ProgressLine } from './progress-line.js';

/** What a formatter shows, and where. */
export interface FormatterOptions {
  /** 1 shows all TAP, 0 a line for each test, -1 no TAP even if asked for, -2 only the summary, and -3 nothing. */
  verbosity?: number | undefined;
  /** Show the time of day, and how long each test took. */
  timer?: boolean | undefined;
  /** Show failing points. */
  failures?: boolean | undefined;
  /** Show comments. */
  comments?: boolean | undefined;
  /** Show SKIP and TODO points. */
  directives?: boolean | undefined;
  /** List every parse error in the summary, not just five. */
  errors?: boolean | undefined;
  /** Show TAP in its normal form, not as it was printed. */
  normalize?: boolean | undefined;
  /** By default on a terminal, unless `NO_COLOR` is set. */
  color?: boolean | undefined;
  /** Count the points on a terminal as they come; on by default. */
  showCount?: boolean | undefined;
  /** Print a test's name and lines as they come, not together at its end; by default on a terminal. */
  live?: boolean | undefined;
  /** How many tests run at once. */
  jobs?: number | undefined;
  stdout?: Output | undefined;
  /** For `NO_COLOR`, `HARNESS_NOTTY`, `HARNESS_COLUMNS` and the summary's colours; by default ours. */
  env?: NodeJS.ProcessEnv | undefined;
}

/** Where a console writes, what it shows, and how it words names and lines. */
export class ConsoleStyle {
  verbosity: number;
  timer: boolean;
  failures: boolean;
  comments: boolean;
  directives: boolean;
  errors: boolean;
  normalize: boolean;
  color: boolean;
  showCount: boolean;
  live: boolean;
  jobs: number;
  stdout: Output;
  env: NodeJS.ProcessEnv;
  /** The longest description that was prepared for. It is in bytes, as prove measures it. */
  nameWidth = 0;
  /** @internal */
  testCount = 0;
  /** @internal */
  progressLine: ProgressLine | undefined;
  #colours: Palette | undefined;

  constructor(options: FormatterOptions = {}) {
    this.stdout = options.stdout ?? process.stdout;
    this.env = options.env ?? process.env;
    this.verbosity = options.verbosity ?? 0;
    this.timer = options.timer ?? false;
    this.failures = options.failures ?? false;
    this.comments = options.comments ?? false;
    this.directives = options.directives ?? false;
    this.errors = options.errors ?? false;
    this.normalize = options.normalize ?? false;
    this.live = options.live ?? this.isTerminal;
    this.color = options.color ?? (this.live && this.isTerminal && !this.env.NO_COLOR);
    this.showCount = options.showCount ?? true;
    this.jobs = options.jobs ?? 1;
  }

  get verbose(): boolean {
    return this.verbosity >= 1;
  }
  get quiet(): boolean {
    return this.verbosity <= -1;
  }
  get reallyQuiet(): boolean {
    return this.verbosity <= -2;
  }
  get silent(): boolean {
    return this.verbosity <= -3;
  }
  get isTerminal(): boolean {
    return isTerminal(this.stdout, this.env);
  }
  /** `HARNESS_COLUMNS`, else the terminal's width, else `COLUMNS`, else 80. */
  get columns(): number {
    return columnsOf(this.stdout, this.env);
  }
  /** Colours text, if `color` is on. */
  get palette(): Palette {
    if (this.color) this.#colours ??= colourPalette(this.env);
    return (this.color && this.#colours) || PLAIN;
  }
  /** Whether the options ask for any TAP to be shown. */
  get showsResults(): boolean {
    return !this.quiet && (this.verbose || this.failures || this.comments || this.directives);
  }

  /** Called before a group of tests runs. */
  prepare(descriptions: readonly string[]): void {
    this.nameWidth = descriptions.reduce((widest, each) => Math.max(widest, Buffer.byteLength(each)), 0);
    this.testCount = descriptions.length;
  }

  /** Prints to `stdout`. */
  write(text: string): void {
    this.progressLine?.clear();
    if (text !== '') this.stdout.write(text);
  }

  /** A test's name with its dots, `t/cart.t .... `, after the time of day if `timer` is on. */
  formatName(description: string): string {
    const dots = '.'.repeat(Math.max(0, this.nameWidth - Buffer.byteLength(description)) + 2);
    return `${this.timer ? `${clockStamp()} ` : ''}${description} ${dots} `;
  }

  /** A result as a line, or nothing if the options do not ask for it. */
  formatResult(result: Result): string {
    const isShown =
      this.verbose ||
      (this.failures && !result.isOk) ||
      (this.comments && result.type === 'comment') ||
      (this.directives && (result.hasDirective || (result.type === 'plan' && result.todoList.length > 0)));
    if (!isShown || this.quiet) return '';
    return `${this.palette.result(this.normalize ? result.asString() : result.raw, result)}\n`;
  }
}
