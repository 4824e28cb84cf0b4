import { detach, stripColour } from '../../../base/text.js';
import type { Replayable } from '../../../tap/lines.js';
import { TapReader } from '../../../tap/reader.js';
import type { Result, TestResult } from '../../../tap/results.js';
import type { Spool } from '../../attempt/spool.js';
import { type KeptLines, keptLines } from '../recorded-test.js';

const SUBTEST = /^\s*# Subtest\b/;
/** What automake prints after each program under its option `serial-tests`, which leaves no logs. */
const SERIAL_RESULT = /^(?:X?PASS|X?FAIL|SKIP): (\S+)$/;
const OF_MAKE = /^\S*make(?:\[\d+\])?: /;
const MOST_HELD_LINES = 1000;

/** One stream of TAP, with the chatter after it. */
export interface PlainStream {
  lines: KeptLines;
  planned: number | undefined;
  /** Top-level points. */
  points: number;
  failingNames: Set<string>;
  /** The first top-level line that fails it. */
  firstFailure?: string;
  /** The program that printed it, where the output says. */
  program?: string;
  lastPoint?: TestResult;
  isPlanLast: boolean;
  isNumbered: boolean;
}

interface OpenStream extends PlainStream {
  /** Whether all that it has is an `ok` or two without a number, as any program may print. */
  mayBeChatter: boolean;
}

/** Cuts output into the streams of TAP that it holds, so that each is judged by its own plan. */
export function findStreams(output: Replayable, spool: Spool): PlainStream[] {
  const streams: OpenStream[] = [];
  /** Comments that lead up to whatever comes next. */
  const held: string[] = [];
  const unnamed: OpenStream[] = [];
  const take = (result: Result): void => {
    let stream = streams.at(-1);
    const program = SERIAL_RESULT.exec(result.raw)?.[1];
    if (program || OF_MAKE.test(result.raw)) {
      for (const each of unnamed.splice(0)) if (program) each.program = detach(program);
    }
    // It must not stand in for a point that a crash has left out.
    if (stream?.isNumbered && stream.points < (stream.planned ?? 0) && isBareOk(result)) return;
    if (!isTap(result)) {
      const leadsUp = result.type === 'comment' && (!stream || SUBTEST.test(result.raw));
      if (held.length === 0 && !leadsUp) stream?.lines.add(result.raw);
      else if (held.push(result.raw) > MOST_HELD_LINES) held.shift();
      return;
    }
    if (!stream || startsAnother(result, stream)) {
      stream?.lines.flush();
      stream = newStream(spool);
      streams.push(stream);
      unnamed.push(stream);
    }
    for (const line of [...held.splice(0), result.raw]) stream.lines.add(line);
    note(result, stream);
  };
  const reader = new TapReader({ onResult: take }, 13);
  for (const chunk of output()) reader.write(chunk);
  reader.end();
  for (const line of held) streams.at(-1)?.lines.add(line);
  return streams.filter(({ mayBeChatter }) => !mayBeChatter);
}

function isTap({ type }: Result): boolean {
  return type === 'test' || type === 'plan' || type === 'version' || type === 'bailout';
}

/** As any program may print, such as `go test`. */
function isBareOk(result: Result): boolean {
  return result.type === 'test' && result.depth === 0 && /^ok(?:\s*$|\s+[^\d\s#-])/.test(result.raw);
}

function newStream(spool: Spool): OpenStream {
  const found = { lines: keptLines(spool), planned: undefined, points: 0, failingNames: new Set<string>() };
  return { ...found, isPlanLast: false, isNumbered: false, mayBeChatter: true };
}

function startsAnother(result: Result, stream: OpenStream): boolean {
  const { planned, points, isPlanLast, isNumbered, mayBeChatter, lastPoint } = stream;
  const isComplete = planned !== undefined && (isPlanLast || points >= planned);
  if (stream.program !== undefined) return true;
  if (result.type === 'bailout') return false;
  if (result.depth > 0) return isComplete && !/\{\s*$/.test(lastPoint?.raw ?? '');
  if (result.type === 'version') return true;
  if (result.type === 'plan') return planned !== undefined || (mayBeChatter && result.testsPlanned !== points);
  const number = result.type === 'test' ? printedNumberOf(result) : undefined;
  if (number !== undefined) return isPlanLast || (number === 1 && (points > 0 || planned === 0)) || mayBeChatter;
  return isPlanLast || (isComplete && (isNumbered || planned === 0));
}

function note(result: Result, stream: OpenStream): void {
  const isNumbered = result.type === 'test' && printedNumberOf(result) !== undefined;
  if (result.type !== 'test' || isNumbered || !result.ok || /^\s*ok - /.test(result.raw)) stream.mayBeChatter = false;
  const isFailing = result.type === 'test' && !result.ok && !result.hasDirective;
  if (isFailing) stream.failingNames.add(detach(result.name));
  if (result.type === 'bailout' || (isFailing && result.depth === 0)) stream.firstFailure ??= detach(result.raw);
  if (result.depth > 0) return;
  if (result.type === 'plan') [stream.planned, stream.isPlanLast] = [result.testsPlanned, stream.points > 0];
  if (result.type !== 'test') return;
  stream.points++;
  stream.isNumbered ||= isNumbered;
  stream.lastPoint = result;
}

/** The reader numbers a point that has no number. */
function printedNumberOf({ raw }: TestResult): number | undefined {
  const digits = /^\s*(?:not )?ok\s+(\d+)/.exec(stripColour(raw))?.[1];
  return digits === undefined ? undefined : Number(digits);
}
