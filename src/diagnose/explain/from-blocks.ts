import { unescapeText } from '../../tap/results.js';
import { readMentions } from '../conventions/mention.js';
import { fileNamedIn } from '../conventions/point-name.js';
import { readStack } from '../conventions/stack.js';
import { findingsIn, hasPlace, lastResortOf, pointsElsewhere, readBlock } from '../conventions/yaml.js';
import { readCrash } from '../death/crash.js';
import type { Evidence } from '../evidence/gather.js';
import { diagnosticsAfter, isStructure } from '../evidence/lines-of-point.js';
import type { Blocks, Field, Fields } from '../evidence/yaml-fields.js';
import { isComment, uncomment } from '../lines.js';
import { chooseFrame } from '../locate/choose-frame.js';
import type { Scope } from '../scope.js';
import { readBlockValues, withoutExpressions } from '../values/block.js';
import { readLegendDiff } from '../values/diffs.js';
import { bare } from '../values/values.js';
import { type Explanation, uncertainText, withValues } from './explanation.js';
import { isCancelled } from './parent-errors.js';
import type { WholeOutput } from './whole-output.js';

/** Reads the YAML of a point. Its first finding gives the place and the values, and the others are listed. */
export function explainBlocks(found: Blocks, evidence: Evidence, whole: WholeOutput): Explanation {
  const { leading, blocks, trailing } = found;
  const { ordinal, name, after, before, precedesFailure } = evidence;
  const { scope } = whole;
  const printed = after.slice(0, after.length - trailing.length);
  const [first = new Map<string, Field>(), ...later] = blocks.flatMap(findingsIn);
  // node-tap names the point of a throw by the error's message, and leaves that out of the block.
  const block = first.has('tapCaught') ? new Map([['message', bare(name)], ...first]) : first;
  if (block.has('location') && block.has('exitCode')) return explainDeadFile(block, before, printed, scope);

  const subject = hasPlace(block) ? undefined : fileNamedIn(name, scope);
  const { values, shown, remarks = [] } = readBlockValues(block);
  const trace = readBlock(block, scope, { shown, subject });
  const isUnplaced = !hasPlace(block) && trace.frames.length === 0;
  const below = diagnosticsAfter(trailing).map(uncomment);
  const isOwn = isUnplaced && !(precedesFailure && below.length > 0 && whole.habits().side === 'before');
  const beside = isOwn ? [...leading.map(uncomment), ...below] : [];
  const inText = readStack(beside, scope) ?? readMentions(beside, scope, true);
  const isWholeFile = trace.declaration?.line === 1 && scope.fileOf(name) === trace.declaration.file;
  const parentError = isCancelled(block) ? whole.parentErrors().get(ordinal) : undefined;
  const explanation = {
    declaration: isWholeFile ? undefined : trace.declaration,
    namesPlace: pointsElsewhere(block, scope),
    frames: inText?.frames ?? trace.frames,
    remarks: [
      ...remarks,
      ...((values && readLegendDiff(trace.remarks)?.remarks) ?? trace.remarks),
      ...(inText?.remarks ?? leading.map(uncomment)),
      ...later.flatMap((fields) => furtherFailure(fields, subject, scope)),
      ...(parentError ? ['', parentError] : []),
    ],
    printed: inText ? after : printed,
    uncertain: uncertainText('after it failed', isOwn ? below : []),
  };
  if (values) return { ...explanation, values: withoutExpressions(values, () => scope.codeAround(trace.frames[0])) };
  const isSilent = explanation.remarks.length === 0;
  return withValues(isSilent ? { ...explanation, remarks: lastResortOf(block, trace) } : explanation);
}

/** QUnit and Vitest print a block for each assertion that fails in a test, and linters an entry for each problem. */
function furtherFailure(block: Fields, subject: string | undefined, scope: Scope): string[] {
  const trace = readBlock(block, scope, { subject });
  const frame = chooseFrame(trace, scope);
  const heading = block.get('severity')?.text === 'warning' ? 'Warning' : 'Also failed';
  return ['', frame ? `${heading} at ${frame.file}:${frame.line}:` : `${heading}:`, ...trace.remarks];
}

/** node:test gives a file that dies one point, placed at line 1, after its standard error as comments. */
function explainDeadFile(
  block: Fields,
  before: readonly string[],
  printed: readonly string[],
  scope: Scope,
): Explanation {
  const stderr = before.filter((line) => isComment(line) && !isStructure(line));
  const text = stderr.map(uncomment).map(unescapeText);
  const crash = readCrash(text, scope, { hasFailingExit: true, hasFailures: false });
  const signal = block.get('signal')?.text ?? '';
  const ending = signal.startsWith('SIG') ? signal : `exit status ${block.get('exitCode')?.text}`;
  const remarks = crash?.remarks ?? [...text, `The file ended with ${ending}.`];
  return { frames: crash?.frames.slice(0, 1) ?? [], remarks, printed: [...stderr, ...printed] };
}
