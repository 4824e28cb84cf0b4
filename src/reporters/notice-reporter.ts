import type { Reporter } from '../run/events.js';
import type { Output } from './terminal/output.js';
import type { ConsoleStyle } from './terminal/style.js';
/** Where a run's remarks go. */
export interface NoticeOutputs {
  stderr: Output;
  notice(message: string): void;
}

/** Passes on the notices, and says as prove does where the archive is. */
export function noticeReporter(style: ConsoleStyle, outputs: NoticeOutputs): Reporter {
  let isRunning = false;
  return {
    onEvent(event) {
      if (event.type === 'planned') isRunning = true;
      else if (event.type === 'notice') {
        if (isRunning) noticeInRun(event.message, outputs);
        else outputs.notice(event.message);
      } else if (event.type === 'finished') {
        const { archive, suite } = event.result;
        // prove writes no archive after a halt, and so prints no such line.
        if (archive && !suite?.halt && !style.reallyQuiet) style.write(`\nTAP Archive created at ${archive}\n`);
      }
    },
  };
}

/** Gives a notice while tests run. */
export function noticeInRun(message: string, { stderr, notice }: NoticeOutputs): void {
  // On a terminal, the cursor stands behind a test's name or the progress line.
  if (stderr.isTTY) stderr.write('\n');
  notice(message);
}
