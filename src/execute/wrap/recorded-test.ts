import type { Test } from '../../spec/test.js';
import type { Replayable } from '../../tap/lines.js';
import { TapReader, type TapSummary } from '../../tap/reader.js';
import { type PointToWrite, TapWriter } from '../../tap/writer.js';
import type { AttemptOptions } from '../attempt/running-attempt.js';
import type { Spool, Track } from '../attempt/spool.js';
import type { Ending, OpenSource } from '../process/supervise.js';
import type { Source } from '../source/source.js';

const PIECE_LENGTH = 64 * 1024;

/** A test that something else has run, with what is known of how it went. */
export interface RecordedTest {
  test: Test;
  stdout: Replayable;
  stderr?: Replayable | undefined;
  ending: Ending;
  /** For a status that its tool takes for a skip or an expected failure. */
  ignoreExit?: boolean | undefined;
}

/** The options under which an attempt reads a recording, and ends as that did. */
export function recordedInput({ test, stdout, stderr, ending, ignoreExit = false }: RecordedTest): AttemptOptions {
  const open = ({ options }: Source): OpenSource => {
    for (const chunk of stderr?.() ?? []) options.onStderr?.(chunk);
    return { output: stdout(), ended: Promise.resolve(ending) };
  };
  const source = [test.description];
  return { source, sources: [{ canHandle: () => 1, open }], ignoreExit, stderr: 'ignore', timeoutMs: undefined };
}

/** What some output or log shows. */
export interface Found {
  tests: RecordedTest[];
  /** What fails the run, such as a summary that disagrees with the tests. */
  problems: string[];
  notices: string[];
}

/** Lines, kept on disk. */
export interface KeptLines extends Omit<Track, 'write'> {
  add(line: string): void;
}

/** An empty list of lines in a spool. */
export function keptLines(spool: Spool): KeptLines {
  const { write, ...rest } = spool.newTrack();
  return { add: (line) => write(Buffer.from(`${line}\n`)), ...rest };
}

/** A short text as output. */
export function asOutput(text: string): Replayable {
  return () => [Buffer.from(text)];
}

/** Lines as output. `lines` is called for each reading. */
export function linesAsOutput(lines: () => Iterable<string>): Replayable {
  return function* () {
    let text = '';
    for (const line of lines()) {
      text += `${line}\n`;
      if (text.length < PIECE_LENGTH) continue;
      yield Buffer.from(text);
      text = '';
    }
    yield Buffer.from(text);
  };
}

/** The TAP that `write` writes. */
export function writtenTap(write: (writer: TapWriter) => void): Replayable {
  const pieces: string[] = [];
  write(new TapWriter((text) => pieces.push(text)));
  return asOutput(pieces.join(''));
}

/** What some output comes to, if it is read as TAP. */
export function summaryOf(text: string): TapSummary {
  const reader = new TapReader();
  reader.write(text);
  return reader.end();
}

/** Whether a program that its tool judges by the exit status has said in TAP what failed, which tells more. */
export function explainsFailure({ planned, counts, bailOutReason }: TapSummary): boolean {
  return planned !== undefined && (counts.failed > 0 || bailOutReason !== undefined);
}

/** The TAP of a program that counts as one test. What a failing one printed is its diagnostics. */
export function singleTest(point: PointToWrite, printed = ''): Replayable {
  return writtenTap((writer) => {
    writer.point(point);
    if (!point.ok && !point.directive && printed.trim() !== '') writer.comment(printed.trimEnd());
    writer.plan();
  });
}
