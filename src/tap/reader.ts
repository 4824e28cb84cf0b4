import { cutText, detach, indentOf, stripColour } from '../base/text.js';
import type { Counts } from './counts.js';
import { Dialect } from './dialects/dialect.js';
import { DoubtfulTodos } from './dialects/false-directives.js';
import { withoutLogPrefix } from './dialects/log-prefix.js';
import { Lookahead } from './dialects/lookahead.js';
import { FAULTS, type Fault } from './faults.js';
import { readLine, SUBTEST_INDENT } from './grammar.js';
import { LIMITS } from './limits.js';
import { LineDecoder, withoutByteOrderMark } from './lines.js';
import { type PragmaResult, type Result, UnknownResult, type VersionResult, type YamlResult } from './results.js';
import { Tree, type TreeListener } from './tree.js';
import { type Position, YamlBlock } from './yaml/block.js';
import { readYaml } from './yaml/yaml.js';

const LATEST_VERSION = 14;

/** All that is known of a stream so far; final after its end. */
export interface TapSummary {
  version: number;
  /** Leaves. */
  counts: Counts;
  /** Top-level points. */
  pointsRun: number;
  /** The number in the top-level plan. */
  planned: number | undefined;
  isGoodPlan: boolean;
  /** The reason, perhaps empty, if the plan skips the file. */
  skipReason: string | undefined;
  /** The reason, perhaps empty, of the first bail-out. */
  bailOutReason: string | undefined;
  faults: readonly Fault[];
  /** The pragmas that are on at the top level. */
  pragmas: readonly string[];
  hasSubtests: boolean;
  /** The last point at any depth, as `ok 3 - adds tax`. */
  lastPoint: string | undefined;
}

/** Who hears a `TapReader`. */
export interface ReaderListeners {
  /** Each line or YAML block as soon as it is read. */
  onResult?: (result: Result) => void;
  tree?: TreeListener;
}

/** The TAP parser: bytes in, results out, synchronously and in flat memory. */
export class TapReader {
  readonly #lines = new LineDecoder((line, wasCut) =>
    this.#readLine(this.#dialect.isLogged ? withoutLogPrefix(line) : line, wasCut),
  );
  readonly #tree: Tree;
  readonly #onResult: ((result: Result) => void) | undefined;
  readonly #pragmas = new Set<string>();
  readonly #limitsPassed = new Set<() => Fault>();
  #block: YamlBlock | undefined;
  readonly #dialect: Dialect;
  readonly #doubtfulTodos = new DoubtfulTodos();
  /** Of the last point. */
  readonly #position: Position = { depth: 0, indent: 0 };
  #lookahead: Lookahead | undefined;
  #sawVersion = false;
  #followsLoneNot = false;
  #bailOutReason: string | undefined;

  /** @param version what to assume of a stream that declares none */
  constructor({ onResult, tree }: ReaderListeners = {}, version?: number) {
    this.#onResult = onResult;
    this.#tree = new Tree(tree);
    this.#dialect = new Dialect(this.#tree);
    if (version) this.#tree.version = version;
  }

  get version(): number {
    return this.#tree.version;
  }

  /** Turns a pragma on or off, as a line of the stream would. */
  setPragma(name: string, isOn: boolean, depth = 0): void {
    if (name === 'strict') this.#tree.levelAt(depth).isStrict = isOn;
    if (depth > 0) return;
    if (!isOn) this.#pragmas.delete(name);
    else if (this.#pragmas.size < LIMITS.errorsPerFile) this.#pragmas.add(detach(cutText(name, LIMITS.nameBytes)));
  }

  write(chunk: Uint8Array | string): void {
    this.#lines.write(typeof chunk === 'string' ? Buffer.from(chunk) : chunk);
  }

  end(): TapSummary {
    this.#lines.end();
    while (this.#lookahead) this.#release(this.#lookahead, false);
    this.#endBlock();
    this.#tree.end();
    return this.summary();
  }

  summary(): TapSummary {
    const { top, version, hasSubtests, lastPoint } = this.#tree;
    const keep = (text: string): string => detach(cutText(text, LIMITS.nameBytes));
    return {
      version,
      counts: { ...top.counts },
      pointsRun: top.pointsRun,
      planned: top.planned,
      isGoodPlan: !top.planIsMisplaced && !top.planFault(version),
      skipReason: top.plan?.hasSkip ? keep(top.plan.explanation) : undefined,
      bailOutReason: this.#bailOutReason === undefined ? undefined : keep(this.#bailOutReason),
      faults: [...Array.from(this.#limitsPassed, (describe) => describe()), ...top.faults],
      pragmas: [...this.#pragmas].sort(),
      hasSubtests,
      lastPoint: lastPoint && keep(stripColour(lastPoint.result.raw).trim()),
    };
  }

  /** @param answer to the question about this line, if one was asked */
  #readLine(raw: string, wasCut: boolean, answer?: boolean): void {
    const line = stripColour(withoutByteOrderMark(raw));
    const indent = indentOf(line);
    const text = indent === 0 ? line : line.slice(indent);
    if (this.#lookahead) {
      const found = this.#lookahead.hold([raw, wasCut], text, indent);
      if (found !== undefined) this.#release(this.#lookahead, found);
      return;
    }
    if (this.#block) {
      const wasTaken = this.#block.take(raw, text, indent);
      if (!wasTaken || this.#block.isTerminated) this.#endBlock();
      if (wasTaken) return;
    }
    if (indent > 0) {
      this.#block = YamlBlock.openedBy(withoutByteOrderMark(raw), text, indent, this.#position, this.#dialect.step);
      if (this.#block) return;
    }

    let result = this.#followsLoneNot ? this.#readAfterLoneNot(raw, text, indent) : undefined;
    if (!result) {
      result = this.#dialect.interpret(raw, text, indent);
      const isPlainPoint = result.type === 'test' && (result.ok || result.directive === '');
      if (!isPlainPoint && answer === undefined && this.#defers(result, text, indent, wasCut)) return;
      if (answer) result = this.#dialect.reinterpret(result, text, indent);
    }
    if (wasCut && !isJudgedByItsStart(result, text)) this.#limitsPassed.add(FAULTS.lineTooLong);
    if (result.depth > LIMITS.subtestDepth && result.type !== 'bailout') {
      if (result.type === 'test' || result.type === 'plan') this.#limitsPassed.add(FAULTS.tooDeep);
      result = new UnknownResult(raw, result.depth);
    }
    this.#accept(result, text, indent);
    this.#onResult?.(result);
  }

  /** Whether the line will be read again: without a prefix, or when later lines have said what it means. */
  #defers(result: Result, text: string, indent: number, wasCut: boolean): boolean {
    if (result.type === 'unknown' && this.#dialect.entersLog(text)) {
      this.#readLine(withoutLogPrefix(text), wasCut);
      return true;
    }
    const question = this.#dialect.questionAbout(result, text, indent);
    if (question) this.#lookahead = new Lookahead([result.raw, wasCut], question);
    return question !== undefined;
  }

  #release({ inDoubt, following }: Lookahead, answer: boolean): void {
    this.#lookahead = undefined;
    const wasKnownWide = this.#dialect.isKnownWide;
    this.#readLine(...inDoubt, answer);
    // To ask again at each of the held lines would take quadratic time.
    this.#dialect.isKnownWide ||= following.length > 1;
    for (const [index, line] of following.entries()) {
      if (index === following.length - 1) this.#dialect.isKnownWide = wasKnownWide;
      this.#readLine(...line);
    }
  }

  /** `print "not " unless $passed; print "ok 1"` takes two lines under `perl -l`. To prove, too, that is a failure. */
  #readAfterLoneNot(raw: string, text: string, indent: number): Result | undefined {
    this.#followsLoneNot = false;
    const joined = readLine(raw.replace('ok', 'not ok'), `not ${text}`, indent, this.#tree.version, this.#dialect.step);
    return joined.type === 'test' ? joined : undefined;
  }

  #accept(result: Result, text: string, indent: number): void {
    switch (result.type) {
      case 'test':
        this.#position.depth = result.depth;
        this.#position.indent = indent;
        this.#tree.addPoint(result, indent > 0 && result.depth === 0 ? this.#dialect.groups.names : undefined);
        return;
      case 'plan':
        this.#tree.addPlan(result);
        return;
      case 'unknown':
        if (this.#acceptBrace(text, indent)) return;
        this.#dialect.hearUnknown(text, indent);
        this.#checkUnknownLine(result, text);
        this.#followsLoneNot = this.#tree.version < 14 && text.trim() === 'not';
        break;
      case 'comment':
        this.#checkTally(result.comment);
        break;
      case 'version':
        if (result.depth === 0) this.#acceptVersion(result);
        break;
      case 'pragma':
        this.#acceptPragmas(result);
        break;
      case 'bailout':
        this.#bailOutReason ??= result.explanation;
        break;
    }
    this.#tree.addText(result);
  }

  #acceptBrace(text: string, indent: number): boolean {
    if (indent % this.#dialect.step !== 0) return false;
    const depth = indent / this.#dialect.step;
    const brace = text.trimEnd();
    if (brace === '{') return this.#tree.openBraces(depth);
    if (brace !== '}' || !this.#tree.closeBraces(depth)) return false;
    Object.assign(this.#position, { depth, indent });
    return true;
  }

  /** With subtests, producers differ on what they count. */
  #checkTally(comment: string): void {
    const { top, hasSubtests } = this.#tree;
    const fault = hasSubtests ? undefined : this.#doubtfulTodos.faultAt(comment, top.counts.failed);
    if (fault) top.addFault(fault);
  }

  #checkUnknownLine(result: UnknownResult, text: string): void {
    const level = this.#tree.levelAt(result.depth);
    // TAP 14 allows blank lines. To prove, and so before TAP 14, they are unknown.
    const isAllowed = text.trim() === '' && this.#tree.version >= 14;
    if (level.isStrict && !isAllowed) level.addFault(FAULTS.notTap(result.raw));
  }

  #acceptVersion({ version }: VersionResult): void {
    const { top } = this.#tree;
    if (this.#sawVersion || top.plan || top.pointsRun > 0) {
      top.addFault(FAULTS.lateVersion());
      return;
    }
    this.#sawVersion = true;
    if (version < 13) top.addFault(FAULTS.oldVersion(version));
    if (version > LATEST_VERSION) top.addFault(FAULTS.newVersion(version));
    this.#tree.version = Math.min(Math.max(version, 12), LATEST_VERSION);
  }

  #acceptPragmas({ pragmas, depth }: PragmaResult): void {
    this.#tree.descendTo(depth);
    for (const pragma of pragmas) this.setPragma(pragma.slice(1), pragma.startsWith('+'), depth);
  }

  #endBlock(): void {
    const block = this.#block?.toResult();
    if (!block) return;
    this.#block = undefined;
    const level = this.#tree.levelAt(block.depth);
    const fault = level.isStrict ? strictYamlFault(block) : undefined;
    if (fault) level.addFault(fault);
    const { lastPoint, version } = this.#tree;
    if (version < 14 && lastPoint?.result.hasTodo && !lastPoint.result.ok)
      this.#doubtfulTodos.add(lastPoint.result.raw);
    this.#tree.addYaml(block);
    this.#onResult?.(block);
  }
}

/** Whether what was cut from a line could not have changed the verdict. */
function isJudgedByItsStart(result: Result, text: string): boolean {
  if (result.type === 'test') return result.ok || result.hasDirective;
  // Nothing but the mark is left of a line whose indentation alone passed the limit.
  return result.type !== 'plan' && text.length > SUBTEST_INDENT * LIMITS.subtestDepth;
}

function strictYamlFault(block: YamlResult): Fault | undefined {
  if (block.wasCut) return FAULTS.yamlPastLimit(`longer than ${LIMITS.yamlCharacters} characters`);
  if (!block.isTerminated) return FAULTS.brokenYaml('the block has no closing ...');
  const reading = readYaml(block.lines.join('\n'));
  if ('data' in reading) return undefined;
  return reading.pastLimit ? FAULTS.yamlPastLimit(reading.error) : FAULTS.brokenYaml(reading.error);
}
