import type { Harness } from '../../compat/harness/harness.js';
import type { Parser } from '../../compat/parser/parser.js';
import { advisedProblems } from '../../report/assemble/advice.js';
import { recordingOf } from '../../report/assemble/explain-attempt.js';
import type { Test } from '../../spec/test.js';
import { excerptOfTap, excerptOfText } from './excerpts.js';
import type { Transcript } from './transcript.js';

/** Characters shown of one stream, by how its file ended; `brief` once such files have together used up `run`. */
const ROOM = { failed: 64_000, passed: 4000, brief: 1000, run: 4_000_000 };
const PROBLEMS_SHOWN = 5;

/**
 * Adds to whatever a harness's formatter prints: each failing file's output in a group, and the summary kept for last.
 */
export function logFiles(harness: Harness, transcript: Transcript): void {
  const fileLog = new FileLog(transcript);
  const tests = new WeakMap<Parser, Test>();
  const [finishParser, summary] = [harness.finishParser.bind(harness), harness.summary.bind(harness)];
  harness.callback('madeParser', (parser, test) => tests.set(parser, test));
  harness.finishParser = (parser, session, willRetry) => {
    const { stdout, stderr } = recordingOf(parser);
    for (const output of [stdout, stderr]) transcript.redactor.learnFrom(output);
    finishParser(parser, session, willRetry);
    const test = tests.get(parser);
    const command = test?.isCommand ? test.name : undefined;
    if (parser.hasProblems) fileLog.showFailed(`${test?.description}: ${fateOf(parser, willRetry)}`, parser, command);
    else if ((harness.formatter.verbosity ?? 0) >= 0) fileLog.showPassed(parser);
  };
  harness.summary = (aggregator) => transcript.keepForLast(() => summary(aggregator));
}

function fateOf({ problems }: Parser, willRetry: boolean): string {
  if (problems.some(({ kind }) => kind === 'cancelled')) return 'stopped';
  return willRetry ? 'failed, and runs again' : 'failed';
}

class FileLog {
  /** Apart, so that warnings cannot use up the room for failures. */
  readonly #used = { failed: 0, passed: 0 };

  constructor(private readonly transcript: Transcript) {}

  showFailed(title: string, parser: Parser, command: string | undefined): void {
    const { stdout, stderr } = recordingOf(parser);
    const room = this.#roomFor('failed');
    const [tap, errors] = [excerptOfTap(stdout, room), excerptOfText(stderr, room)];
    // The formatter has named the exit status.
    const problems = advisedProblems(parser, command)
      .filter(({ kind }) => kind !== 'exit')
      .slice(0, PROBLEMS_SHOWN)
      .map(({ message }) => `Problem: ${message}`);
    const text = [tap, errors && `Standard error:\n${errors}`, problems.join('\n')].filter(Boolean).join('\n\n');
    this.#used.failed += text.length;
    this.transcript.log.group(title, text);
  }

  /** As prove does, this shows a passing file's warnings, which no report keeps. */
  showPassed(parser: Parser): void {
    const errors = excerptOfText(recordingOf(parser).stderr, this.#roomFor('passed'));
    this.#used.passed += errors.length;
    if (errors) this.transcript.log.print(errors);
  }

  #roomFor(kind: 'failed' | 'passed'): number {
    return this.#used[kind] < ROOM.run ? ROOM[kind] : ROOM.brief;
  }
}
