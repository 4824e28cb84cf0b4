/** A point's or plan's directive, or `''` for none. */
export type Directive = '' | 'SKIP' | 'TODO';
/** One line of TAP, or one YAML block. It narrows on `type`. */
export type Result = VersionResult | PlanResult | PragmaResult | TestResult | CommentResult | YamlResult | BailoutResult | UnknownResult;
/** The kinds of result. */
export type ResultType = Result['type'];
/** What all results share. */
export declare abstract class BaseResult {
    abstract readonly type: ResultType;
    /** The text as printed, without its line end. */
    readonly raw: string;
    /** The number of enclosing subtests. */
    readonly depth: number;
    constructor(raw: string, depth: number);
    /** False only for a point that fails. */
    get isOk(): boolean;
    get hasSkip(): boolean;
    get hasTodo(): boolean;
    get hasDirective(): boolean;
    get isVersion(): boolean;
    get isPlan(): boolean;
    get isPragma(): boolean;
    get isTest(): boolean;
    get isComment(): boolean;
    get isYaml(): boolean;
    get isBailout(): boolean;
    get isUnknown(): boolean;
    /** The result in its normal form. */
    asString(): string;
    toString(): string;
}
/** `TAP version 14` */
export declare class VersionResult extends BaseResult {
    readonly version: number;
    readonly type = "version";
    constructor(raw: string, depth: number, version: number);
}
/** `1..5`, or `1..0 # SKIP reason` */
export declare class PlanResult extends BaseResult {
    readonly testsPlanned: number;
    readonly directive: '' | 'SKIP';
    readonly explanation: string;
    /** The points that an old `1..5 todo 2 3` marks. */
    readonly todoList: readonly number[];
    readonly type = "plan";
    constructor(raw: string, depth: number, testsPlanned: number, directive: '' | 'SKIP', explanation: string, 
    /** The points that an old `1..5 todo 2 3` marks. */
    todoList: readonly number[]);
    /** The range alone, as `1..5`. */
    get plan(): string;
    get hasSkip(): boolean;
}
/** `pragma +strict` */
export declare class PragmaResult extends BaseResult {
    /** Each with its sign, as `+strict`. */
    readonly pragmas: readonly string[];
    readonly type = "pragma";
    constructor(raw: string, depth: number, 
    /** Each with its sign, as `+strict`. */
    pragmas: readonly string[]);
}
/** A test point: `not ok 3 - adds tax # TODO rates` */
export declare class TestResult extends BaseResult {
    readonly type = "test";
    /** Whether the line says `ok`, whatever its directive. */
    readonly ok: boolean;
    /** As printed, or else counted. */
    number: number;
    /** The text between number and directive, as printed: `- adds tax`. */
    readonly description: string;
    directive: Directive;
    /** The text after the directive. */
    readonly explanation: string;
    /** Whether the point lies beyond a plan that came before it. */
    isUnplanned: boolean;
    /** @param number negative until the point is counted, if its line has none */
    constructor(raw: string, depth: number, ok: boolean, number: number, text: PointText);
    /** The description without its dash, escapes and `# time=`: `adds tax`. */
    get name(): string;
    /** Whether the point counts as passing: SKIP and TODO do, and one beyond the plan does not. */
    get isOk(): boolean;
    /** The same as `ok`. */
    get isActualOk(): boolean;
    get hasSkip(): boolean;
    get hasTodo(): boolean;
    /** Whether this is a TODO point that passes. */
    get todoPassed(): boolean;
    asString(): string;
}
/** What follows a point's number. */
export interface PointText {
    description: string;
    directive: Directive;
    explanation: string;
}
/** `# a comment` */
export declare class CommentResult extends BaseResult {
    /** The text after the hash, trimmed. */
    readonly comment: string;
    readonly type = "comment";
    constructor(raw: string, depth: number, 
    /** The text after the hash, trimmed. */
    comment: string);
    /** The name that a `# Subtest: name` announces. */
    get subtestName(): string | undefined;
}
/** A YAML block; `raw` holds all its lines. */
export declare class YamlResult extends BaseResult {
    readonly isTerminated: boolean;
    /** Whether lines were left out, as the block passed the limit. */
    readonly wasCut: boolean;
    readonly type = "yaml";
    constructor(raw: string, depth: number, isTerminated: boolean, 
    /** Whether lines were left out, as the block passed the limit. */
    wasCut: boolean);
    /** The lines between the markers, without colour or the block's indentation. */
    get lines(): string[];
    /** The block's value, parsed on each use; `undefined` if it is not valid YAML. */
    get data(): unknown;
}
/** `Bail out! reason`, at any depth. */
export declare class BailoutResult extends BaseResult {
    readonly explanation: string;
    readonly type = "bailout";
    constructor(raw: string, depth: number, explanation: string);
    asString(): string;
}
/** A line that is not TAP. A `Parser`, like prove, also gives the lines of subtests as these. */
export declare class UnknownResult extends BaseResult {
    /** What the line means inside its subtest. */
    readonly nested?: Result | undefined;
    readonly type = "unknown";
    constructor(raw: string, depth: number, 
    /** What the line means inside its subtest. */
    nested?: Result | undefined);
}
/** Undoes TAP's two escapes, `\#` and `\\`. */
export declare function unescapeText(text: string): string;
/** The name in a point's description. */
export declare function nameOf(description: string): string;
/** The milliseconds in a description's `# time=3.2ms`. */
export declare function timeNoteOf(description: string): number | undefined;
