import { resolve } from 'node:path';
import { messageOf } from '../../../base/errors.js';
import type { Test } from '../../../spec/test.js';
import type { AttemptOptions } from '../../attempt/running-attempt.js';
import { failedEnding } from '../../process/start.js';
import type { Placing } from '../placing.js';
import { asOutput, type RecordedTest, recordedInput } from '../recorded-test.js';
import { automakeTest, readAutomakeFiles } from './automake.js';
import { mesonTest, readMesonLog } from './meson.js';

/** The tests in a `testlog.json` or a `.trs` file that the user has named, each with the options that read it. */
export function readNamedLog(log: Test, placing: Placing): [Test, AttemptOptions][] {
  return testsIn(log, placing).map((recorded) => {
    // A console has no folder to go by.
    const description = recorded.test.label ?? log.description;
    return [{ ...recorded.test, description, isRecorded: true }, recordedInput(recorded)];
  });
}

function testsIn(log: Test, placing: Placing): RecordedTest[] {
  const path = resolve(placing.cwd, log.name);
  try {
    if (path.endsWith('.trs')) return [automakeTest(readAutomakeFiles(path, false), placing)];
    return readMesonLog(path).map((entry) => mesonTest(entry, placing));
  } catch (error) {
    return [{ test: log, stdout: asOutput(''), ending: failedEnding(`cannot read it: ${messageOf(error)}`) }];
  }
}
