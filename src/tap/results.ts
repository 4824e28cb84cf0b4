import { indentOf, stripColour, trimmed } from '../base/text.js';
import { readYaml } from './yaml/yaml.js';

/** A point's or plan's directive, or `''` for none. */
export type Directive = '' | 'SKIP' | 'TODO';

/** One line of TAP, or one YAML block. It narrows on `type`. */
export type Result =
  VersionResult | PlanResult | PragmaResult | TestResult | CommentResult | YamlResult | BailoutResult | UnknownResult;

/** The kinds of result. */
export type ResultType = Result['type'];

/** What all results share. */
export abstract class BaseResult {
  abstract readonly type: ResultType;
  /** The text as printed, without its line end. */
  declare readonly raw: string;
  /** The number of enclosing subtests. */
  declare readonly depth: number;

  constructor(raw: string, depth: number) {
    this.raw = raw;
    this.depth = depth;
  }

  /** False only for a point that fails. */
  get isOk(): boolean {
    return true;
  }
  get hasSkip(): boolean {
    return false;
  }
  get hasTodo(): boolean {
    return false;
  }
  get hasDirective(): boolean {
    return this.hasSkip || this.hasTodo;
  }
  get isVersion(): boolean {
    return this.type === 'version';
  }
  get isPlan(): boolean {
    return this.type === 'plan';
  }
  get isPragma(): boolean {
    return this.type === 'pragma';
  }
  get isTest(): boolean {
    return this.type === 'test';
  }
  get isComment(): boolean {
    return this.type === 'comment';
  }
  get isYaml(): boolean {
    return this.type === 'yaml';
  }
  get isBailout(): boolean {
    return this.type === 'bailout';
  }
  get isUnknown(): boolean {
    return this.type === 'unknown';
  }

  /** The result in its normal form. */
  asString(): string {
    return this.raw;
  }
  toString(): string {
    return this.asString();
  }
}

/** `TAP version 14` */
export class VersionResult extends BaseResult {
  readonly type = 'version';

  constructor(
    raw: string,
    depth: number,
    readonly version: number,
  ) {
    super(raw, depth);
  }
}

/** `1..5`, or `1..0 # SKIP reason` */
export class PlanResult extends BaseResult {
  readonly type = 'plan';

  constructor(
    raw: string,
    depth: number,
    readonly testsPlanned: number,
    readonly directive: '' | 'SKIP',
    readonly explanation: string,
    /** The points that an old `1..5 todo 2 3` marks. */
    readonly todoList: readonly number[],
  ) {
    super(raw, depth);
  }

  /** The range alone, as `1..5`. */
  get plan(): string {
    return `1..${this.testsPlanned}`;
  }
  override get hasSkip(): boolean {
    return this.directive === 'SKIP';
  }
}

/** `pragma +strict` */
export class PragmaResult extends BaseResult {
  readonly type = 'pragma';

  constructor(
    raw: string,
    depth: number,
    /** Each with its sign, as `+strict`. */
    readonly pragmas: readonly string[],
  ) {
    super(raw, depth);
  }
}

/** A test point: `not ok 3 - adds tax # TODO rates` */
export class TestResult extends BaseResult {
  readonly type = 'test';
  /** Whether the line says `ok`, whatever its directive. */
  declare readonly ok: boolean;
  /** As printed, or else counted. */
  declare number: number;
  /** The text between number and directive, as printed: `- adds tax`. */
  declare readonly description: string;
  declare directive: Directive;
  /** The text after the directive. */
  declare readonly explanation: string;
  /** Whether the point lies beyond a plan that came before it. */
  isUnplanned = false;

  /** @param number negative until the point is counted, if its line has none */
  constructor(raw: string, depth: number, ok: boolean, number: number, text: PointText) {
    super(raw, depth);
    this.ok = ok;
    this.number = number;
    this.description = text.description;
    this.directive = text.directive;
    this.explanation = text.explanation;
  }

  /** The description without its dash, escapes and `# time=`: `adds tax`. */
  get name(): string {
    return nameOf(this.description);
  }
  /** Whether the point counts as passing: SKIP and TODO do, and one beyond the plan does not. */
  override get isOk(): boolean {
    return !this.isUnplanned && (this.ok || this.directive !== '');
  }
  /** The same as `ok`. */
  get isActualOk(): boolean {
    return this.ok;
  }
  override get hasSkip(): boolean {
    return this.directive === 'SKIP';
  }
  override get hasTodo(): boolean {
    return this.directive === 'TODO';
  }
  /** Whether this is a TODO point that passes. */
  get todoPassed(): boolean {
    return this.ok && this.hasTodo;
  }

  override asString(): string {
    const description = this.description && ` ${this.description}`;
    const directive = this.directive && ` # ${this.directive} ${this.explanation}`;
    return `${this.ok ? 'ok' : 'not ok'} ${this.number}${description}${directive}`;
  }
}

/** What follows a point's number. */
export interface PointText {
  description: string;
  directive: Directive;
  explanation: string;
}

/** `# a comment` */
export class CommentResult extends BaseResult {
  readonly type = 'comment';

  constructor(
    raw: string,
    depth: number,
    /** The text after the hash, trimmed. */
    readonly comment: string,
  ) {
    super(raw, depth);
  }

  /** The name that a `# Subtest: name` announces. */
  get subtestName(): string | undefined {
    if (this.comment === 'Subtest') return '';
    return this.comment.startsWith('Subtest:') ? unescapeText(this.comment.slice('Subtest:'.length).trim()) : undefined;
  }
}

/** A YAML block; `raw` holds all its lines. */
export class YamlResult extends BaseResult {
  readonly type = 'yaml';

  constructor(
    raw: string,
    depth: number,
    readonly isTerminated: boolean,
    /** Whether lines were left out, as the block passed the limit. */
    readonly wasCut: boolean,
  ) {
    super(raw, depth);
  }

  /** The lines between the markers, without colour or the block's indentation. */
  get lines(): string[] {
    const [opening = '', ...lines] = stripColour(this.raw).split('\n');
    if (this.isTerminated) lines.pop();
    const indent = indentOf(opening);
    return lines.map((line) => line.slice(indent));
  }

  /** The block's value, parsed on each use; `undefined` if it is not valid YAML. */
  get data(): unknown {
    const reading = readYaml(`${this.lines.join('\n')}\n`);
    return 'data' in reading ? reading.data : undefined;
  }
}

/** `Bail out! reason`, at any depth. */
export class BailoutResult extends BaseResult {
  readonly type = 'bailout';

  constructor(
    raw: string,
    depth: number,
    readonly explanation: string,
  ) {
    super(raw, depth);
  }

  override asString(): string {
    return this.explanation;
  }
}

/** A line that is not TAP. A `Parser`, like prove, also gives the lines of subtests as these. */
export class UnknownResult extends BaseResult {
  readonly type = 'unknown';

  constructor(
    raw: string,
    depth: number,
    /** What the line means inside its subtest. */
    readonly nested?: Result,
  ) {
    super(raw, depth);
  }
}

/** Undoes TAP's two escapes, `\#` and `\\`. */
export function unescapeText(text: string): string {
  return text.includes('\\') ? text.replace(/\\([\\#])/g, '$1') : text;
}

const TIME_NOTE = /(?:^|\s)# time ?= ?(\d+(?:\.\d+)?)(ms|s)$/;

function mayEndWithTime(text: string): boolean {
  return text.charCodeAt(text.length - 1) === 0x73 && text.includes('# time');
}

/** The name in a point's description. */
export function nameOf(description: string): string {
  const hasDash =
    description.charCodeAt(0) === 0x2d && (description.length === 1 || description.charCodeAt(1) === 0x20);
  const name = hasDash ? description.slice(2) : description;
  return unescapeText(trimmed(mayEndWithTime(name) ? name.replace(TIME_NOTE, '') : name));
}

/** The milliseconds in a description's `# time=3.2ms`. */
export function timeNoteOf(description: string): number | undefined {
  const note = mayEndWithTime(description) ? TIME_NOTE.exec(description) : null;
  return note ? Number(note[1]) * (note[2] === 's' ? 1000 : 1) : undefined;
}
