import { detach } from '../tap/text.js';
import type { Checkout, SourcePlace } from './checkout.js';
import { readName } from './conventions/point-name.js';
import { findDeath } from './death/find-death.js';
import { type Evidence, gatherEvidence } from './evidence/gather.js';
import { Explainer, type Explanation } from './explain.js';
import { dedent, isBlank, isComment, trimLines, uncomment } from './lines.js';
import { chooseFrame } from './locate/choose-frame.js';
import { NameSearch } from './locate/name-search.js';
import { composeMessage, tidy } from './message/compose.js';
import { Scope, type TestOutput } from './scope.js';

export type { TestOutput } from './scope.js';

/** A failing leaf, explained. Its texts are neither redacted nor cut to a report's limits. */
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
  /** The diagnostics as printed, without colour. */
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
  const explainer = new Explainer(output.stdout, scope);
  let search: NameSearch | undefined;
  const findByName = ({ name, before }: Evidence, { namesPlace = false }: Explanation): SourcePlace | undefined => {
    search ??= new NameSearch(output, scope);
    return search.find(name, uncomment(before.findLast(isComment) ?? ''), namesPlace);
  };

  gatherEvidence(output, (evidence) => {
    const explanation = explainer.explain(evidence);
    const { values, frames, printed } = explanation;
    const frame = chooseFrame(explanation, scope);
    const isSilent = !values && explanation.remarks.every(isBlank);
    const inName = !frame || isSilent ? readName(evidence.name, scope) : undefined;
    const place = frame ?? inName?.frames[0] ?? findByName(evidence, explanation);
    const remarks = isSilent && inName ? inName.remarks : explanation.remarks;
    const calls = frames.slice(0, frame ? Math.max(frames.indexOf(frame), 0) : 0);
    onFailure({
      path: evidence.path.map(detach),
      name: detach(evidence.name),
      message: detach(composeMessage(values, remarks, calls)),
      file: place?.file ?? null,
      line: place?.line ?? null,
      expected: values ? detach(values.expected.text) : null,
      actual: values ? detach(values.actual.text) : null,
      details: detach(dedent(trimLines(printed)).join('\n')),
    });
  });
}

/** Finds the error that ended a file which has a problem, if its output says. */
export function diagnoseDeath(output: TestOutput, checkout: Checkout): Death | undefined {
  const death = findDeath(output, new Scope(output, checkout));
  const message = tidy(death?.remarks ?? []).join('\n');
  const place = death?.frames[0];
  return message ? { message: detach(message), file: place?.file ?? null, line: place?.line ?? null } : undefined;
}
