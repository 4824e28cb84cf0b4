import { detach } from '../base/text.js';
import type { Checkout, SourcePlace } from './checkout.js';
import { readName } from './conventions/point-name.js';
import { findDeath } from './death/find-death.js';
import { type Evidence, gatherEvidence } from './evidence/gather.js';
import { explain } from './explain/explain.js';
import { type Explanation, uncertainText } from './explain/explanation.js';
import { WholeOutput } from './explain/whole-output.js';
import { dedent, isBlank, isComment, trimLines, uncomment } from './lines.js';
import { chooseFrame } from './locate/choose-frame.js';
import { composeMessage, tidy } from './message/compose.js';
import { Scope, type TestOutput } from './scope.js';
import { areWhole } from './values/values.js';

export type { TestOutput } from './scope.js';

/** A failing leaf, explained. Its texts are not yet redacted, cut to a report's limits, or detached from the output. */
export interface Diagnosis {
  /** The enclosing subtests. */
  path: string[];
  name: string;
  /** The values or their diff, then what else the producer said. Never empty. */
  message: string;
  /** `null` where the place is not known for certain, and then so is `line`. */
  file: string | null;
  line: number | null;
  expected: string | null;
  actual: string | null;
  /** The diagnostics as printed, without colour or the checkout's own path. */
  details: string;
}

/** The error that ended a file. */
export interface Death {
  message: string;
  file: string | null;
  line: number | null;
}

/** Explains each failing leaf, in the order printed. */
export function diagnoseFailures(
  output: TestOutput,
  checkout: Checkout,
  onFailure: (diagnosis: Diagnosis) => void,
): void {
  const scope = new Scope(output, checkout);
  const whole = new WholeOutput(output, scope);
  gatherEvidence(output, scope, (evidence) => {
    const explanation = explain(evidence, whole);
    const { values, frames, printed } = explanation;
    const frame = chooseFrame(explanation, scope);
    const place = frame ?? placeByName(evidence, explanation, whole);
    const isSilent = !values && explanation.remarks.every(isBlank);
    const remarks = isSilent ? remarksFromElsewhere(evidence, explanation, whole) : explanation.remarks;
    const calls = frames.slice(0, frame ? Math.max(frames.indexOf(frame), 0) : 0);
    const known = values && areWhole(values) ? values : undefined;
    onFailure({
      path: evidence.path,
      name: evidence.name,
      message: composeMessage(
        values,
        remarks.map((line) => checkout.withShortPaths(line)),
        calls,
      ),
      file: place?.file ?? null,
      line: place?.line ?? null,
      expected: known?.expected.text ?? null,
      actual: known?.actual.text ?? null,
      details: checkout.withShortPaths(dedent(trimLines(printed)).join('\n')),
    });
  });
}

/** Finds the error that ended a file which has a problem, if its output says. */
export function diagnoseDeath(output: TestOutput, checkout: Checkout): Death | undefined {
  const death = findDeath(output, new Scope(output, checkout));
  const message = checkout.withShortPaths(tidy(death?.remarks ?? []).join('\n'));
  const place = death?.frames[0];
  return message ? { message: detach(message), file: place?.file ?? null, line: place?.line ?? null } : undefined;
}

/** Where the diagnostics have no place, the name may have one, or be found in the source. */
function placeByName(
  { name, before }: Evidence,
  { namesPlace = false }: Explanation,
  whole: WholeOutput,
): SourcePlace | undefined {
  const heading = uncomment(before.findLast(isComment) ?? '');
  return readName(name, whole.scope).frames[0] ?? whole.names().find(name, heading, namesPlace);
}

/** What there is to tell of a failure whose diagnostics say nothing, from the surest down. */
function remarksFromElsewhere(
  { name, report }: Evidence,
  { uncertain = [] }: Explanation,
  whole: WholeOutput,
): readonly string[] {
  const inName = readName(name, whole.scope).remarks;
  if (inName.length > 0) return inName;
  return report ? uncertain : [...uncertain, ...uncertainText('on standard error', whole.byTest().otherLines)];
}
