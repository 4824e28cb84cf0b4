import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { isBlank, marginOf } from '../lines.js';

const MOST_BYTES = 32 * 1024 * 1024;
const LONGEST_STATEMENT = 500;
const COMPILED_FROM = ['.cpp\0', '.cc\0', '.cxx\0', '.c\0'];
const LONGEST_PATH = 1024;
const MOST_COMPILED_FILES = 1000;

/** The text of a file in the checkout. A binary, huge or unreadable file has no lines. */
export class SourceFile {
  readonly lines: readonly string[] = [];
  /** The C and C++ files that a binary names: assertion macros compile their `__FILE__` in. */
  readonly compiledFrom: readonly string[] = [];
  /** Roughly what it takes in memory, in bytes. */
  readonly size: number = 0;

  constructor(absolutePath: string) {
    const bytes = readWithinLimit(absolutePath);
    if (bytes.subarray(0, 1024).includes(0)) {
      this.compiledFrom = sourceNamesIn(bytes);
      return;
    }
    const lines = bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1').split('\n');
    if (lines.at(-1) === '') lines.pop();
    this.lines = lines;
    this.size = bytes.length + 32 * lines.length;
  }

  /** The text of a line, counted from 1. */
  line(number: number): string | undefined {
    return this.lines[number - 1];
  }

  /** Whether another file has the same lines. */
  hasTextOf({ lines }: SourceFile): boolean {
    return lines.length === this.lines.length && lines.every((text, index) => text === this.lines[index]);
  }

  /** The line here that a line of a build's copy came from. If the build added or dropped some, its text must tell. */
  lineFromCopy(copy: SourceFile, line: number): number | undefined {
    if (copy.lines.length === this.lines.length) return line;
    const text = copy.line(line) ?? '';
    const index = this.lines.indexOf(text);
    return isBlank(text) || index < 0 || index !== this.lines.lastIndexOf(text) ? undefined : index + 1;
  }

  /** Whether `line` is part of the statement that starts on line `start`, to judge by indentation. */
  statementHolds(start: number, line: number): boolean {
    if (line < start || line - start > LONGEST_STATEMENT) return false;
    const margin = marginOf(this.line(start) ?? '');
    return this.lines.slice(start, line).every((text) => marginOf(text) > margin || isBlank(text));
  }
}

function readWithinLimit(path: string): Buffer {
  try {
    return statSync(path).size <= MOST_BYTES ? readFileSync(path) : Buffer.alloc(0);
  } catch {
    return Buffer.alloc(0);
  }
}

function sourceNamesIn(binary: Buffer): string[] {
  const names = new Set<string>();
  for (const ending of COMPILED_FROM) {
    let at = binary.indexOf(ending);
    for (; at >= 0 && names.size < MOST_COMPILED_FILES; at = binary.indexOf(ending, at + 1)) {
      let start = at;
      while (at - start < LONGEST_PATH && (binary[start - 1] ?? 0) >= 0x20) start--;
      names.add(binary.toString('utf8', start, at + ending.length - 1));
    }
  }
  return [...names];
}
