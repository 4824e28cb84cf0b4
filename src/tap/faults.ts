import { cutText, detach, plural } from '../base/text.js';
import { LIMITS } from './limits.js';

/** What is wrong with a stream, besides its failing points. */
export interface Fault {
  /** `subtest` marks failing points under a passing one, which a reader of top-level points alone would miss. */
  kind: 'plan' | 'parse' | 'limit' | 'subtest';
  message: string;
  /** The same in prove's words, for the console and `Parser.parseErrors`. */
  proveMessage: string;
}

function fault(kind: Fault['kind'], message: string, proveMessage?: string): Fault {
  return { kind, message, proveMessage: proveMessage ?? message.charAt(0).toUpperCase() + message.slice(1) };
}

const quote = (text: string): string => `"${detach(cutText(text, LIMITS.briefDiagnosticBytes))}"`;
const subtest = (name: string): string => (name ? `subtest ${quote(name)}` : 'a subtest');

/** Every fault, with its wording. */
export const FAULTS = {
  noPlan: () => fault('plan', 'no plan (such as 1..5) in the output', 'No plan found in TAP output'),
  planNotMet: (planned: number, ran: number) =>
    fault(
      'plan',
      `planned ${plural(planned, 'test')} but ran ${ran}`,
      `Bad plan.  You planned ${planned} tests but ran ${ran}.`,
    ),
  planInTheMiddle: (planned: number) =>
    fault(
      'parse',
      `the plan 1..${planned} stands between test points`,
      `Plan (1..${planned}) must be at the beginning or end of the TAP output`,
    ),
  secondPlan: () => fault('parse', 'more than one plan in the output', 'More than one plan found in TAP output'),
  outsidePlan: (number: number, planned: number) => fault('plan', `test ${number} is outside the plan 1..${planned}`),
  neverReported: (missing: number, repeated: number) =>
    fault('plan', `test ${missing} never reported, and test ${repeated} reported more than once`),
  falseTodo: (counted: number, read: number, lines: readonly string[]) =>
    fault(
      'parse',
      `the output counts ${plural(counted, 'failure')} but shows ${read}, so a name has an unescaped "# TODO": ${lines.map(quote).join(' or ')}`,
    ),
  outOfSequence: (found: number, expected: number) =>
    fault(
      'parse',
      `test ${found} came where test ${expected} was due`,
      `Tests out of sequence.  Found (${found}) but expected (${expected})`,
    ),
  lateVersion: () =>
    fault(
      'parse',
      'a version line comes after other TAP',
      'If TAP version is present it must be the first line of output',
    ),
  oldVersion: (version: number) =>
    fault(
      'parse',
      `TAP version ${version} is declared, but version lines start at 13`,
      `Explicit TAP version must be at least 13. Got version ${version}`,
    ),
  newVersion: (version: number) =>
    fault(
      'parse',
      `TAP version ${version} is unknown; the latest is 14`,
      `TAP specified version ${version} but we don't know about versions later than 14`,
    ),
  notTap: (line: string) =>
    fault('parse', `not TAP, under pragma +strict: ${quote(line)}`, `Unknown TAP token: ${quote(line)}`),
  brokenYaml: (cause: string) => fault('parse', `broken YAML, under pragma +strict: ${quote(cause)}`),
  subtestFails: (name: string) =>
    fault('subtest', `${subtest(name)} has failing tests, but no failing point closes it`),
  subtestCutShort: (name: string) => fault('plan', `the output ends inside ${subtest(name)}`),
  inSubtest: (name: string, inner: Fault) => fault(inner.kind, `${subtest(name)}: ${inner.message}`),
  lineTooLong: () => fault('limit', `a line of TAP is longer than the limit of ${LIMITS.lineBytes} bytes`),
  tooDeep: () => fault('limit', `subtests nest deeper than the limit of ${LIMITS.subtestDepth} levels`),
  yamlPastLimit: (cause: string) => fault('limit', `a YAML block under pragma +strict is past a limit: ${cause}`),
};
