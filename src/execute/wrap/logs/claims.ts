import { plural } from '../../../base/text.js';
import type { Found } from '../recorded-test.js';

/** How the summary of automake's `make check` starts. */
export const AUTOMAKE_SUMMARY = 'Testsuite summary for ';
const AUTOMAKE_COUNT = /^# (TOTAL|FAIL|XPASS|ERROR): +(\d+)$/;
/** Under automake's option `serial-tests`, which leaves no logs. */
const SERIAL_FAILURES = /^[1-9]\d* of \d+ tests? (?:failed|did not behave as expected)\b/;
const MESON_FAILURES = /^(?:Fail|Unexpected Pass|Timeout): +[1-9]\d* *$/;
const KEEP_THEM = 'Logs must be on this machine, and be neither removed nor overwritten right after the tests.';

/** What the logs that were read come to. */
export interface LogFacts {
  hasFailures: boolean;
  hasMeson: boolean;
  automakeResults: number;
}

/** What the summaries that meson and automake print say. Their logs may be elsewhere, overwritten or removed. */
export class Claims {
  #summaryOf: 'meson' | 'automake' | undefined;
  #hasMeson = false;
  #automakeResults = 0;
  #hasFailures = false;
  #followsRule = false;

  /** Takes a line of the script's output. */
  take(line: string): void {
    if (line.startsWith(AUTOMAKE_SUMMARY)) this.#summaryOf = 'automake';
    else if (/^Ok: +\d+ *$/.test(line)) this.#summaryOf = 'meson';
    const [, kind, count] = (this.#summaryOf === 'automake' && AUTOMAKE_COUNT.exec(line)) || [];
    if (kind === 'TOTAL') this.#automakeResults += Number(count);
    else if (Number(count) > 0 || (this.#followsRule && SERIAL_FAILURES.test(line))) this.#hasFailures = true;
    else if (this.#summaryOf === 'meson' && MESON_FAILURES.test(line)) this.#hasFailures = true;
    const endsMeson = this.#summaryOf === 'meson' && line.startsWith('Full log written to ');
    this.#hasMeson ||= endsMeson;
    if (endsMeson || kind === 'ERROR') this.#summaryOf = undefined;
    this.#followsRule = line.startsWith('=====');
  }

  /** What is to be said where the logs show less. */
  against({ hasFailures, hasMeson, automakeResults }: LogFacts): Omit<Found, 'tests'> {
    const unseen = "The command's own summary counts failures, but the logs that it has left show none.";
    const notices = [];
    if (this.#hasMeson && !hasMeson) notices.push(`meson's tests are missing, as its log was not found. ${KEEP_THEM}`);
    if (automakeResults < this.#automakeResults) {
      const counted = plural(this.#automakeResults, 'result');
      notices.push(`automake counted ${counted}, but the logs that were found hold ${automakeResults}. ${KEEP_THEM}`);
    }
    return { problems: this.#hasFailures && !hasFailures ? [unseen] : [], notices };
  }
}
