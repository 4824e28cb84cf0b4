import type { Replayable } from '../../tap/lines.js';
import { dedent, marginOf, trimLines, uncomment } from '../lines.js';
import { walkGaps } from './between-points.js';
import type { Evidence } from './gather.js';

const HEADING = /^\s*\d+\) (\S.*?):?$/;

/** The numbered list of failures that some runners print after the last point, each under its test's full name. */
export class Digest {
  /** A name that has several sections has none. */
  readonly #sections = new Map<string, string[]>();

  constructor(stdout: Replayable) {
    walkGaps(stdout, ({ lines, next }) => {
      if (!next) this.#read(lines);
    });
  }

  linesAbout({ path, name }: Evidence): readonly string[] {
    return dedent(trimLines(this.#sections.get([...path, name].join(' ')) ?? [])).map(uncomment);
  }

  #read(lines: readonly string[]): void {
    let open: { lines: string[]; margin: number } | undefined;
    for (const line of lines) {
      const name = HEADING.exec(line)?.[1];
      if (name !== undefined) {
        open = { lines: [], margin: marginOf(line) };
        this.#sections.set(name, this.#sections.has(name) ? [] : open.lines);
      } else if (open && (line.trim() === '' || marginOf(line) > open.margin)) open.lines.push(line);
      else open = undefined;
    }
  }
}
