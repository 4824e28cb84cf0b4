import { constants, createReadStream, openSync } from 'node:fs';
import { Socket } from 'node:net';
import type { OpenSource } from '../process/supervise.js';
import { type Source, SourceHandler } from './source.js';

/** Reads files that hold TAP. */
export class FileHandler extends SourceHandler {
  readonly #extensions: readonly string[];

  constructor({ extensions = ['.tap'] }: { extensions?: readonly string[] } = {}) {
    super();
    this.#extensions = extensions.map((extension) => extension.toLowerCase());
  }

  canHandle({ file }: Source): number {
    return file && this.#extensions.includes(file.extension) ? 0.9 : 0;
  }

  open({ file }: Source): OpenSource {
    if (!file?.isPipe) return { output: createReadStream(file?.path ?? '') };
    // Read as a file, a silent pipe would block a thread that nothing can stop, and Node could never exit.
    const fd = openSync(file.path, constants.O_RDONLY | constants.O_NONBLOCK);
    const output = new Socket({ fd, writable: false });
    return { output, stop: () => output.push(null) };
  }
}

/** Reads TAP that is given as text, bytes or lines. */
export class TextHandler extends SourceHandler {
  canHandle({ raw, file }: Source): number {
    if (typeof raw === 'string') return !file && raw.includes('\n') ? 0.9 : 0;
    return Symbol.asyncIterator in raw ? 0 : 0.9;
  }

  open({ raw }: Source): OpenSource {
    if (typeof raw === 'string' || raw instanceof Uint8Array) return { output: [raw] };
    const lines = Symbol.asyncIterator in raw ? [] : raw;
    return { output: [Array.from(lines, (line) => (line.endsWith('\n') ? line : `${line}\n`)).join('')] };
  }
}

/** Reads TAP from a stream, or any other async iterable of chunks. */
export class StreamHandler extends SourceHandler {
  canHandle({ raw }: Source): number {
    return typeof raw === 'object' && Symbol.asyncIterator in raw ? 0.9 : 0;
  }

  open({ raw }: Source): OpenSource {
    return { output: typeof raw === 'object' && Symbol.asyncIterator in raw ? raw : [] };
  }
}
