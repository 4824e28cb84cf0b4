import { deflateSync } from 'node:zlib';
import { CUT_MARK } from '../../base/text.js';
import { type LeafOutcome, totalOf } from '../../tap/counts.js';
import { linesOf, type Replayable } from '../../tap/lines.js';
import { walkTap } from '../../tap/walk.js';
import { visible } from '../findings/excerpt.js';
import type { FileFindings } from '../findings/findings.js';
import { publishable } from '../formats/leaves.js';
import { formatDuration } from '../markdown/headline.js';
import { type Failure, type FileReport, indexFailures, type Results } from '../report.js';
import { html, Markup } from './markup.js';
import type { ListedFile, ListedRun, ListedTest } from './page/lists.js';
import { worstFirst } from './sections/file-tree.js';
import type { Subject } from './subject.js';

/** How much output is read again, of all files and of one: a huge suite must not pay for another whole pass. */
const READ_BYTES = 6_000_000;
const OF_A_FILE = { bytes: 3_000_000, points: 10_000 };
const OUTPUT_BYTES = 100_000;
const BLOCK_CHARACTERS = 100_000;
const LF = 0x0a;
const POINT = Buffer.from('ok ');

/** What the lists lead to. */
export interface ListContext extends Pick<Subject, 'fileIds'> {
  results: Results;
  cardIds: ReadonlyMap<Failure | FileReport, string>;
}

/**
 * The tests of as many files as fit, those in trouble first, in compressed blocks that the page opens when it needs
 * them. `listed` counts the tests in them.
 */
export function listTests(
  files: readonly FileFindings[],
  context: ListContext,
  bytes: number,
): { blocks: Markup[]; listed: number } {
  const lister = new Lister(context);
  const blocks: Markup[] = [];
  const queue = worstFirst(files).reverse();
  let [left, listed] = [bytes, 0];
  while (queue.length > 0 && lister.readBytesLeft > 0) {
    const entries: string[] = [];
    let [characters, tests] = [0, 0];
    while (characters < BLOCK_CHARACTERS && lister.readBytesLeft > 0) {
      const file = queue.pop();
      if (!file) break;
      const entry: ListedFile = [context.fileIds.get(file.name) ?? '', file.runs.map((run) => lister.list(run))];
      characters += entries[entries.push(JSON.stringify(entry)) - 1]?.length ?? 0;
      tests += entry[1].reduce((sum, run) => sum + run.listed, 0);
    }
    const data = deflateSync(`[${entries.join(',')}]`, { level: 4 }).toString('base64');
    const block = html`<script type="application/octet-stream" class="lists">${new Markup(data)}</script>`;
    if (block.source.length > left) continue;
    blocks.push(block);
    left -= block.source.length;
    listed += tests;
  }
  return { blocks, listed };
}

class Lister {
  readBytesLeft = READ_BYTES;
  readonly #failuresOf: (file: FileReport) => readonly Failure[];

  constructor(private readonly context: ListContext) {
    this.#failuresOf = indexFailures(context.results.report);
  }

  list(run: FileReport): ListedRun {
    const { results } = this.context;
    const output = results.outputOf(run);
    const { start, length } = startOf(output, Math.min(this.readBytesLeft, OF_A_FILE.bytes));
    this.readBytesLeft -= length;
    const printed = run.status === 'failed' ? startOf(output, OUTPUT_BYTES) : undefined;
    const lines = printed && [...linesOf(printed.start()), ...(printed.isCut ? [CUT_MARK] : [])];
    return {
      ...this.#testsIn(start, this.#failuresOf(run)),
      total: totalOf(run.counts),
      ...(run.leg !== undefined && { leg: visible(run.leg) }),
      ...(lines && { output: visible(results.redact(lines.join('\n'))) }),
    };
  }

  #testsIn(output: Replayable, failures: readonly Failure[]): Pick<ListedRun, 'tests' | 'listed'> {
    const { results, cardIds } = this.context;
    const text = (raw: string): string => visible(publishable(results, raw));
    const levels: ListedTest[][] = [[]];
    let [listed, failed] = [0, 0];
    walkTap(output, {
      enter(name) {
        const tests: ListedTest[] = [];
        levels.at(-1)?.push([text(name) || 'unnamed subtest', tests]);
        levels.push(tests);
      },
      leave: () => levels.pop(),
      point(point) {
        if (!point.outcome) return;
        const failure = point.outcome === 'failed' ? failures[failed++] : undefined;
        // Where output is cut, so may be the TODO that excuses a whole subtest.
        const outcome: LeafOutcome = point.outcome === 'failed' && !failure ? 'todo' : point.outcome;
        const { durationMs, result } = point;
        const remarks = [
          result.todoPassed && 'passes, though TODO',
          result.directive && text(point.reason),
          durationMs !== undefined && durationMs >= 1 && formatDuration(durationMs),
        ].filter(Boolean);
        const name = text(point.name) || `test ${result.number}`;
        const cardId = failure && cardIds.get(failure);
        const isPlain = outcome === 'passed' && remarks.length === 0;
        levels.at(-1)?.push(isPlain ? name : [name, outcome, remarks.join('; '), cardId ?? '']);
        listed++;
      },
    });
    return { tests: levels[0] ?? [], listed };
  }
}

/** The whole lines at the start of some output, up to `bytes` or to about a file's share of points. */
function startOf(output: Replayable, bytes: number): { start: Replayable; length: number; isCut: boolean } {
  const chunks: Buffer[] = [];
  let [length, points, isCut] = [0, 0, false];
  for (const chunk of output()) {
    const own = Buffer.from(chunk.subarray(0, points > OF_A_FILE.points ? 0 : bytes - length));
    for (let at = own.indexOf(POINT); at >= 0; at = own.indexOf(POINT, at + 1)) points++;
    chunks.push(own);
    length += own.length;
    isCut = own.length < chunk.length;
    if (isCut) break;
  }
  const read = Buffer.concat(chunks);
  const kept = isCut ? read.subarray(0, read.lastIndexOf(LF) + 1) : read;
  return { start: Object.assign(() => [kept], { version: output.version }), length, isCut };
}
