import { cutText, detach } from '../../base/text.js';
import { LIMITS } from '../../tap/limits.js';
import { tailOf } from '../findings/excerpt.js';
import type { Cause, Failure, FileReport, Problem, SourceExcerpt } from '../report.js';

const STDERR_LINES = 60;

/** The one way for text into a `Report`: redacted first, then cut to the limits. */
export class Intake {
  readonly #redact: (text: string) => string;
  readonly #names = new Map<string, string>();
  readonly #namesGiven = new Set<string>();
  #bytesLeft: number = LIMITS.runDiagnosticBytes;
  #sourceBytesLeft: number = LIMITS.runSourceBytes;

  constructor(redact: (text: string) => string) {
    this.#redact = redact;
  }

  /** A name, or a sentence. */
  line(text: string): string {
    return detach(cutText(this.#redact(text), LIMITS.nameBytes));
  }

  failure({ test, leg, path, name, message, file, line, expected, actual, details, source }: Failure): Failure {
    return {
      test: this.#uniqueName(test),
      ...(leg !== undefined && { leg: this.#uniqueName(leg) }),
      path: path.map((subtest) => this.line(subtest)),
      name: this.line(name),
      message: this.#diagnostic(message),
      ...this.#place(file, line, source),
      expected: expected === null ? null : this.#diagnostic(expected),
      actual: actual === null ? null : this.#diagnostic(actual),
      details: this.#diagnostic(details),
    };
  }

  /** Takes in a file. The failures of its first attempt must have come through `failure` already. */
  file(file: FileReport): FileReport {
    const { leg, signal, cause, stderr, skipReason, todoPassed, rerun, firstAttempt } = file;
    return {
      ...file,
      name: this.#uniqueName(file.name),
      file: this.#place(file.file, null).file,
      signal: signal && this.line(signal),
      problems: this.#problems(file.problems),
      ...(leg !== undefined && { leg: this.#uniqueName(leg) }),
      ...(cause && { cause: this.#cause(cause) }),
      ...(stderr && { stderr: this.#stderr(stderr) }),
      ...(skipReason && { skipReason: this.line(skipReason) }),
      ...(todoPassed && { todoPassed: todoPassed.map((name) => this.line(name)) }),
      ...(rerun && { rerun: this.line(rerun) }),
      ...(firstAttempt && {
        firstAttempt: {
          failures: firstAttempt.failures,
          problems: this.#problems(firstAttempt.problems),
          ...(firstAttempt.cause && { cause: this.#cause(firstAttempt.cause) }),
        },
      }),
    };
  }

  /** Failures find their file by its name and leg, so these must stay distinct when redacted or cut. */
  #uniqueName(text: string): string {
    let name = this.#names.get(text);
    if (name !== undefined) return name;
    name = this.line(text);
    for (let repeat = 2; this.#namesGiven.has(name); repeat++) name = `${this.line(text)} (${repeat})`;
    this.#names.set(text, name);
    this.#namesGiven.add(name);
    return name;
  }

  #problems(problems: readonly Problem[]): Problem[] {
    return problems.map(({ kind, message }) => ({ kind, message: this.line(message) }));
  }

  #cause({ message, file, line, source }: Cause): Cause {
    return { message: this.#diagnostic(message), ...this.#place(file, line, source) };
  }

  #place(file: string | null, line: number | null, source?: SourceExcerpt): Omit<Cause, 'message'> {
    if (file === null || this.#redact(file) !== file) return { file: null, line: null };
    return source ? { file, line, source: this.#source(source) } : { file, line };
  }

  #source({ startLine, lines, marked }: SourceExcerpt): SourceExcerpt {
    const [start, end] = this.#sourceBytesLeft > 0 ? [0, lines.length] : [marked, marked + 1];
    const kept = lines.slice(start, end).map((text) => cutText(this.#redact(text).trimEnd(), LIMITS.sourceLineBytes));
    for (const text of kept) this.#sourceBytesLeft -= Buffer.byteLength(text);
    return { startLine: startLine + start, lines: kept, marked: marked - start };
  }

  #diagnostic(text: string): string {
    return this.#charge(cutText(this.#redact(text), this.#allowance(LIMITS.diagnosticBytes)));
  }

  #stderr(text: string): string {
    return this.#charge(
      tailOf(this.#redact(text), { lines: STDERR_LINES, bytes: this.#allowance(LIMITS.stderrBytes) }),
    );
  }

  #allowance(bytes: number): number {
    return this.#bytesLeft > 0 ? bytes : LIMITS.briefDiagnosticBytes;
  }

  #charge(text: string): string {
    this.#bytesLeft -= Buffer.byteLength(text);
    return detach(text);
  }
}
