import type { Replayable } from '../tap/lines.js';
import { unescapeText } from '../tap/results.js';
import { readGlibAssertion } from './conventions/glib.js';
import { readMentions } from './conventions/mention.js';
import { framesOfReport } from './conventions/perl-report.js';
import { readStack } from './conventions/stack.js';
import type { Trace } from './conventions/trace.js';
import { withoutEcho } from './conventions/v8.js';
import { flatten, hasPlace, readBlock } from './conventions/yaml.js';
import { readCrash } from './death/crash.js';
import { type FailedTest, failedTestsIn, isSubtestFault, keyOf } from './evidence/failed-test.js';
import { type Evidence, isStructure } from './evidence/gather.js';
import { isSummary, ownLines, textOf } from './evidence/lines-of-point.js';
import { findParentErrors, isCancelled } from './evidence/parent-errors.js';
import { diagnosticsBefore, type PrintingHabits, surveyHabits } from './evidence/printing-habits.js';
import { type Blocks, type Field, type Fields, splitBlocks } from './evidence/yaml-fields.js';
import { isComment, uncomment } from './lines.js';
import { chooseFrame } from './locate/choose-frame.js';
import type { Scope } from './scope.js';
import { readBlockValues } from './values/block.js';
import { readLegendDiff } from './values/diffs.js';
import { readLabelled } from './values/labels.js';
import { readTable } from './values/table.js';
import { bare, type Values } from './values/values.js';

/** What the diagnostics of one failure come to. */
export interface Explanation extends Trace {
  values?: Values;
  /** Whether it names a place, in the project or not. */
  namesPlace?: boolean;
  /** The lines that are its own, as printed. */
  printed: readonly string[];
}

/** Finds which lines belong to each failure of a stream, and reads them. */
export class Explainer {
  readonly #stdout: Replayable;
  readonly #scope: Scope;
  #habits: PrintingHabits | undefined;
  #parentErrors: Map<number, string> | undefined;

  constructor(stdout: Replayable, scope: Scope) {
    this.#stdout = stdout;
    this.#scope = scope;
  }

  explain(evidence: Evidence): Explanation {
    if (evidence.report) return this.#fromReport(evidence.report, evidence);
    const blocks = splitBlocks(evidence.after);
    if (blocks.blocks.length > 0) return this.#fromBlocks(blocks, evidence);
    const report = reportAfter(evidence);
    return report ? this.#fromReport(report, evidence) : this.#fromText(evidence);
  }

  #fromReport(report: FailedTest, { name }: Evidence): Explanation {
    const { file, remarks, printed } = report;
    const frames = framesOfReport(report, name, this.#scope);
    return withValues({ frames, remarks: remarks.lines, printed: printed.lines, namesPlace: file !== undefined });
  }

  #fromBlocks({ leading, blocks, trailing }: Blocks, { ordinal, name, after, before }: Evidence): Explanation {
    const printed = after.slice(0, after.length - trailing.length);
    const [first = new Map<string, Field>(), ...later] = blocks.map(flatten);
    // node-tap names the point of a throw by the error's message, and leaves that out of the block.
    const block = first.has('tapCaught') ? new Map([['message', bare(name)], ...first]) : first;
    if (block.has('location') && block.has('exitCode')) return this.#fromDeadFile(block, before, printed);

    const { values, shown, remarks = [] } = readBlockValues(block);
    const trace = readBlock(block, this.#scope, shown);
    const isUnplaced = !hasPlace(block) && trace.frames.length === 0;
    const beside = isUnplaced ? [...leading, ...ownLines(trailing)].map(uncomment) : [];
    const inText = readStack(beside, this.#scope) ?? readMentions(beside, this.#scope, true);
    const isWholeFile = trace.declaration?.line === 1 && this.#scope.fileOf(name) === trace.declaration.file;
    const explanation = {
      declaration: isWholeFile ? undefined : trace.declaration,
      namesPlace: hasPlace(block),
      frames: inText?.frames ?? trace.frames,
      remarks: [
        ...remarks,
        ...((values && readLegendDiff(trace.remarks)?.remarks) ?? trace.remarks),
        ...(inText?.remarks ?? leading.map(uncomment)),
        ...later.flatMap((fields) => this.#furtherFailure(fields)),
        ...(isCancelled(block) ? this.#parentError(ordinal) : []),
      ],
      printed: inText ? after : printed,
    };
    return values ? { ...explanation, values } : withValues(explanation);
  }

  /** QUnit and Vitest print a block for each assertion that fails in a test. */
  #furtherFailure(block: Fields): string[] {
    const trace = readBlock(block, this.#scope);
    const frame = chooseFrame(trace, this.#scope);
    return ['', frame ? `Also failed at ${frame.file}:${frame.line}:` : 'Also failed:', ...trace.remarks];
  }

  #parentError(ordinal: number): string[] {
    this.#parentErrors ??= findParentErrors(this.#stdout, this.#scope);
    const error = this.#parentErrors.get(ordinal);
    return error ? ['', error] : [];
  }

  /** node:test gives a file that dies one point, placed at line 1, after its standard error as comments. */
  #fromDeadFile(block: Fields, before: readonly string[], printed: readonly string[]): Explanation {
    const stderr = before.filter((line) => isComment(line) && !isStructure(line));
    const text = stderr.map(uncomment).map(unescapeText);
    const crash = readCrash(text, this.#scope, { hasFailingExit: true, hasFailures: false });
    const signal = block.get('signal')?.text ?? '';
    const ending = signal.startsWith('SIG') ? signal : `exit status ${block.get('exitCode')?.text}`;
    const remarks = crash?.remarks ?? [...text, `The file ended with ${ending}.`];
    return { frames: crash?.frames.slice(0, 1) ?? [], remarks, printed: [...stderr, ...printed] };
  }

  #fromText({ before, after }: Evidence): Explanation {
    if (before.length + after.length === 0) return { frames: [], remarks: [], printed: [] };
    this.#habits ??= surveyHabits(this.#stdout, this.#scope);
    const { side, hasHeadings, logsPlaces } = this.#habits;
    const following = hasHeadings ? after.filter((line) => !isComment(line)) : ownLines(after);
    const stack = readStack(textOf(following), this.#scope);
    if (stack && (side === 'after' || stack.frames.length > 0))
      return withValues({ ...stack, printed: following, namesPlace: true });

    const printed = side === 'after' ? following : diagnosticsBefore(before).filter((line) => !isSummary(line));
    const text = textOf(printed);
    // A plain line is more likely the program's own output than a comment is.
    const isStrict = logsPlaces || !printed.some(isComment);
    const trace = readGlibAssertion(text, this.#scope) ?? readMentions(text, this.#scope, isStrict);
    return withValues({ ...(trace ?? { frames: [], remarks: withoutEcho(text) }), printed });
  }
}

/** Under `--merge`, and from pgTAP and libtap, the report follows its point on standard output. */
function reportAfter({ name, before, after }: Evidence): FailedTest | undefined {
  const [report] = failedTestsIn([...before.filter(isSubtestFault), ...after]);
  return report && (report.omitsName || report.key === keyOf(name)) ? report : undefined;
}

function withValues(explanation: Explanation): Explanation {
  const { remarks } = explanation;
  return { ...explanation, ...(readTable(remarks) ?? readLegendDiff(remarks) ?? readLabelled(remarks)) };
}
