import type { Replayable } from '../tap/lines.js';
import { readCrash } from './crash.js';
import { type Evidence, isStructure } from './evidence.js';
import { type FailedTest, failedTestsIn, keyOf } from './failed-test.js';
import { type Blocks, splitBlocks } from './fields.js';
import { type Layout, surveyLayout } from './layout.js';
import { readGlibAssertion } from './readers/glib.js';
import { readMentions } from './readers/mention.js';
import { readStack } from './readers/stack.js';
import type { Trace } from './readers/trace.js';
import { withoutEcho } from './readers/v8.js';
import { flatten, hasPlace, readBlock } from './readers/yaml.js';
import type { Scope } from './scope.js';
import { dedent, isBlank, isComment, linesUntil, trimLines, uncomment } from './transcript.js';
import { readBlockValues } from './values/block.js';
import { readLegendDiff } from './values/diffs.js';
import { readLabelled } from './values/labels.js';
import { readTable } from './values/table.js';
import type { Values } from './values/values.js';

/** What the diagnostics of one failure come to. */
export interface Explanation extends Trace {
  values?: Values;
  /** The lines that are its own, as printed. */
  printed: readonly string[];
}

/** Comments on the run or on a group, which can follow any point. */
const SUMMARY =
  /^ *# (?:(?:tests|pass|fail|skip|todo) +\d+$|(?:not )?ok(?: - \S+)?$|Looks like you|failed \d+ among|still have \d|TAP results for |(?:Start|End) of \S+ tests$|random seed: )/;

/** Finds which lines belong to each failure of a stream, and reads them. */
export class Explainer {
  readonly #stdout: Replayable;
  readonly #scope: Scope;
  #layout: Layout | undefined;

  constructor(stdout: Replayable, scope: Scope) {
    this.#stdout = stdout;
    this.#scope = scope;
  }

  explain(evidence: Evidence): Explanation {
    const report = evidence.report ?? reportAfter(evidence);
    if (report) return this.#fromReport(report);
    const blocks = splitBlocks(evidence.after);
    return blocks.blocks.length > 0 ? this.#fromBlocks(blocks, evidence) : this.#fromText(evidence);
  }

  #fromReport({ file, line, remarks, printed }: FailedTest): Explanation {
    return withValues({ frames: this.#scope.frameAt(file, line), remarks: remarks.lines, printed: printed.lines });
  }

  #fromBlocks({ leading, blocks, trailing }: Blocks, { after, before }: Evidence): Explanation {
    const printed = after.slice(0, after.length - trailing.length);
    const [block = new Map(), ...later] = blocks.map(flatten);
    if (block.has('exitCode') && block.has('location'))
      return this.#fromDeadFile(before, printed, block.get('exitCode')?.text);

    const { values, shown } = readBlockValues(block);
    const trace = readBlock(block, this.#scope, shown);
    const beside = [...leading, ...ownLines(trailing)].map(uncomment);
    const isUnplaced = !hasPlace(block) && trace.frames.length === 0;
    const inText = isUnplaced ? (readStack(beside, this.#scope) ?? readMentions(beside, this.#scope, true)) : undefined;
    const further = later.flatMap((fields) => {
      const { frames, remarks } = readBlock(fields, this.#scope);
      return ['', `Also failed${frames[0] ? ` at ${frames[0].file}:${frames[0].line}` : ''}:`, ...remarks];
    });
    const own = values ? (readLegendDiff(trace.remarks)?.remarks ?? trace.remarks) : trace.remarks;
    const explanation = {
      ...trace,
      frames: inText?.frames ?? trace.frames,
      remarks: [...own, ...(inText?.remarks ?? leading.map(uncomment)), ...further],
      printed: inText ? after : printed,
    };
    return values ? { ...explanation, values } : withValues(explanation);
  }

  /** node:test gives a file that dies one point, placed at line 1, after its standard error as comments. */
  #fromDeadFile(before: readonly string[], block: readonly string[], exitCode = ''): Explanation {
    const stderr = before.filter((line) => isComment(line) && !isStructure(line));
    const crash = readCrash(stderr.map(uncomment), this.#scope);
    const remarks = crash?.remarks ?? [...stderr.map(uncomment), `The file failed, with exit status ${exitCode}.`];
    return { frames: crash?.frames.slice(0, 1) ?? [], remarks, printed: [...stderr, ...block] };
  }

  #fromText({ before, after }: Evidence): Explanation {
    if (before.length + after.length === 0) return { frames: [], remarks: [], printed: [] };
    this.#layout ??= surveyLayout(this.#stdout, this.#scope);
    const { side, hasHeadings, logsPlaces } = this.#layout;
    const following = hasHeadings ? after.filter((line) => !isComment(line)) : ownLines(after);
    const stack = readStack(textOf(following), this.#scope);
    if (stack && (side === 'after' || stack.frames.length > 0)) return withValues({ ...stack, printed: following });

    const printed = side === 'after' ? following : before.filter((line) => !isStructure(line) && !SUMMARY.test(line));
    const text = textOf(printed);
    // A plain line is more likely the program's own output than a comment is.
    const isStrict = logsPlaces || !printed.some(isComment);
    const trace = readGlibAssertion(text, this.#scope) ?? readMentions(text, this.#scope, isStrict);
    return withValues({ ...(trace ?? { frames: [], remarks: withoutEcho(text) }), printed });
  }
}

/** Under `--merge`, and from pgTAP and libtap, the report follows its point on standard output. */
function reportAfter({ name, after }: Evidence): FailedTest | undefined {
  const [report] = failedTestsIn(after);
  return report && (report.key === '' || report.key === keyOf(name)) ? report : undefined;
}

/** Diagnostics are all comments or all indented. What breaks the pattern was printed by the next test. */
function ownLines(after: readonly string[]): readonly string[] {
  const lines = trimLines(linesUntil(after, (line) => SUMMARY.test(line)));
  const [first = ''] = lines;
  if (isComment(first)) return lines.filter((line) => isComment(line));
  return first.startsWith(' ') ? linesUntil(lines, (line) => !line.startsWith(' ') && !isBlank(line)) : lines;
}

function textOf(lines: readonly string[]): string[] {
  return lines.some(isComment) && isComment(lines[0] ?? '') ? lines.map(uncomment) : dedent(lines.map(uncomment));
}

function withValues(explanation: Explanation): Explanation {
  const { remarks } = explanation;
  return { ...explanation, ...(readTable(remarks) ?? readLegendDiff(remarks) ?? readLabelled(remarks)) };
}
