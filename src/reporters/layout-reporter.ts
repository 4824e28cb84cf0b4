import type { Reporter } from '../run/events.js';
import type { Test } from '../spec/test.js';
import type { Display, Layout } from './terminal/display.js';
import type { ConsoleStyle } from './terminal/style.js';
/** Shows the tests and the summary in one of Perl's layouts. */
export function layoutReporter(layout: Layout, style: ConsoleStyle): Reporter {
  const displays = new Map<Test, Display>();
  return {
    onEvent(event) {
      if (event.type === 'planned') style.prepare(event.tests.map(({ description }) => description));
      else if (event.type === 'started' && !event.test.isWrapped) {
        displays.set(event.test, layout.open(style, event.test.description, event.progress));
      } else if (event.type === 'results') {
        const display = displays.get(event.test);
        if (display?.result) for (const result of event.results) display.result(result);
      } else if (event.type === 'attempt-ended') {
        displays.get(event.test)?.end(event.attempt, event.willRetry);
        displays.delete(event.test);
      } else if (event.type === 'finished' && event.result.suite && !style.silent) {
        const tests = event.result.suite.files.map(({ test }) => test);
        if (tests.some(({ isWrapped }) => isWrapped)) {
          // The command's own summary may stand just above.
          style.write('\nAll of the wrapped command:\n');
          style.prepare(tests.map(({ description }) => description));
        }
        style.write(layout.summary(style, event.result.suite, event.result.verdict.status));
      }
    },
  };
}
