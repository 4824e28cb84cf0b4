import type { Replayable } from '../../../tap/lines.js';
import type { Recording } from '../../attempt/attempt.js';
import type { Spool } from '../../attempt/spool.js';
import type { KnownCall } from '../perl/harness-calls.js';
import { type KeptLines, keptLines } from '../recorded-test.js';
import type { FileEvidence } from './prove-file.js';
import type { PrintedCall } from './prove-lines.js';
import { filesOf, findProveCalls, plainLines } from './prove-output.js';

const LOOKS_LIKE_PROVE = / \.\.|\(Wstat: |Files=\d|Test Summary Report|All tests successful|Bailout called/;

/** The runs of Perl's harness in some output that were out of reach, and the lines that are no harness's. */
export function findUnknownCalls(
  output: Recording,
  known: readonly KnownCall[],
  spool: Spool,
): { calls: PrintedCall[]; rest: KeptLines } {
  const find = (ignored: ReadonlySet<string>): ReturnType<typeof findUnknownCalls> => {
    const rest = keptLines(spool);
    return { calls: withoutEchoes(findProveCalls(output, spool, rest.add, ignored), known), rest };
  };
  const found = find(new Set());
  const ofTests = found.calls.length > 0 ? proveLinesOfTests(known) : undefined;
  return ofTests?.size ? find(ofTests) : found;
}

/** All that the tests of some calls have printed. */
export function outputsOf(known: readonly KnownCall[]): Replayable[] {
  return known.flatMap(({ recordings }) => recordings.flatMap(({ stdout, stderr }) => [stdout, stderr]));
}

/** Those of some lines that stand in one of the outputs. */
export function printedOf(outputs: readonly Replayable[], lines: Iterable<string>): Set<string> {
  const [wanted, found] = [new Set(lines), new Set<string>()];
  for (const output of wanted.size > 0 ? outputs : []) {
    for (const line of plainLines(output)) if (wanted.has(line)) found.add(line);
  }
  return found;
}

/** A harness that called us has printed its lines all the same. Each call accounts for one such passage. */
function withoutEchoes(calls: readonly PrintedCall[], known: readonly KnownCall[]): PrintedCall[] {
  const unheard = new Map<string, KnownCall[]>();
  for (const call of known) for (const name of call.names) unheard.set(name, [...(unheard.get(name) ?? []), call]);
  const hear = (file: FileEvidence): boolean => {
    // Other output may have left its last line open.
    const name = unheard.has(file.name) ? file.name : file.name.replace(/^.* /, '');
    const index = unheard
      .get(name)
      ?.findIndex((call) => !isSummedAsFailed(file) || (call.summary?.failed.includes(name) ?? true));
    return index !== undefined && index >= 0 && unheard.get(name)?.splice(index, 1) !== undefined;
  };
  return calls.filter((call) => {
    if (!known.some((each) => mayHaveSummed(each, call))) return true;
    const files = filesOf(call);
    if (files.length === 0) return false;
    // Harnesses that run side by side can garble a line or two.
    const strangers = files.filter((file) => !hear(file));
    return strangers.length * 2 >= files.length || strangers.some(isSummedAsFailed);
  });
}

function mayHaveSummed({ summary }: KnownCall, { summary: printed, bailOut }: PrintedCall): boolean {
  if (!summary || !printed?.totals || bailOut !== undefined) return true;
  return Number(summary.files) === printed.totals.files && Number(summary.tests) === printed.totals.tests;
}

function isSummedAsFailed({ printed, summed, bailOut }: FileEvidence): boolean {
  const hasFailed =
    printed?.verdict?.kind !== 'passed' && Boolean(summed?.failures || summed?.wait || summed?.parseErrors[0]);
  return hasFailed || bailOut !== undefined;
}

/** What harnesses that the tests started have printed, which `-v` passes on. */
function proveLinesOfTests(known: readonly KnownCall[]): Set<string> {
  const lines = new Set<string>();
  for (const output of outputsOf(known)) {
    for (const line of plainLines(output)) if (LOOKS_LIKE_PROVE.test(line)) lines.add(line);
  }
  return lines;
}
