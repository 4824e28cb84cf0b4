import { type Field, type Fields, fieldOf, LOOSE_TEXT } from '../evidence/yaml-fields.js';
import { linesUntil } from '../lines.js';
import { declaresTest } from '../locate/name-index.js';
import type { Frame, Scope } from '../scope.js';
import { DETAILS } from '../values/block.js';
import { callIn, readCallLines } from './call-lines.js';
import { mentionIn, readMentions } from './mention.js';
import { readStack } from './stack.js';
import type { Trace } from './trace.js';
import { findMissingImport, isV8Frame, readV8Frames } from './v8.js';

const FILE = ['file', 'fileName', 'filename', 'path'];
const LINE = ['line', 'lineNumber', 'lineno'];
const STACK = ['stack', 'stacktrace', 'backtrace', 'traceback', 'trace'];
const MESSAGE = ['message', 'error', LOOSE_TEXT];
const WRAPPERS = ['error', 'data', 'diagnostics', 'failure'];
const PLACES = ['at', 'location', ...FILE, ...STACK];
/** What only restates the place or the verdict, or serves the producer's own reporters. */
const BOOKKEEPING = new Set([
  ...PLACES,
  ...LINE,
  ...MESSAGE,
  ...['column', 'source', 'severity', 'name', 'type', 'code', 'failureType', 'tapCaught', 'assertion', 'compare'],
  ...['duration_ms', 'duration', 'operator', 'assertions', 'endLine', 'endColumn'],
]);

const VALUE_KEY = /expect|want|actual|found|got|have|received/i;
const NO_FINDINGS = new RegExp(`stack|trace|${VALUE_KEY.source}`, 'i');
const NO_NEWS = /^(?:duration|column|severity|source|assertions)/;

/** What a block is read with. */
interface BlockSetting {
  /** The entries that the message already shows as values. */
  shown?: readonly Field[];
  /** The file that the point is named after, which a `line` without a file is in. */
  subject?: string;
}

/** A block with the entries of `error:`, `data:` and the like lifted to its top. */
function flatten(block: Fields): Fields {
  const wrappers = WRAPPERS.filter((key) => block.get(key)?.children);
  if (wrappers.length === 0) return block;
  const inner = wrappers.flatMap((key) => [...(block.get(key)?.children ?? [])]);
  // An error's own stack is nearer the failure than that of the code which reported it.
  const stacks = inner.filter(([key]) => STACK.includes(key));
  return new Map([...inner, ...[...block].filter(([key]) => !wrappers.includes(key)), ...stacks]);
}

/** A block and the entries of its lists that have a line of their own, errors before warnings. */
export function findingsIn(nested: Fields): Fields[] {
  const block = flatten(nested);
  const isFinding = (item: Fields): boolean => fieldOf(flatten(item), [...LINE, 'at']) !== undefined;
  const lists = [...block].filter(([key, { items }]) => items?.every(isFinding) && !NO_FINDINGS.test(key));
  if (lists.length === 0) return [block];
  const rest = new Map([...block].filter(([key]) => !lists.some(([list]) => list === key)));
  const [first = [], ...others] = lists.flatMap(([, { items = [] }]) => items.map(flatten));
  const findings =
    isFinding(rest) || hasPlace(rest) ? [rest, new Map(first), ...others] : [new Map([...rest, ...first]), ...others];
  const isWarning = (finding: Fields): number => Number(finding.get('severity')?.text === 'warning');
  return findings.sort((one, other) => isWarning(one) - isWarning(other));
}

/** What is left to show of a block that has no message: all but its timing, and a place that is shown anyway. */
export function lastResortOf(block: Fields, { frames, declaration }: Trace): readonly string[] {
  const stack = fieldOf(block, STACK)?.text.trimEnd().split('\n') ?? [];
  const words = stack.filter((line) => !isV8Frame(line) && !callIn(line) && !/:\d+\)?$/.test(line));
  if (words.length > 0) return words;
  const isPlaced = frames.length > 0 || declaration !== undefined;
  const isNews = (key: string): boolean => !NO_NEWS.test(key) && !(isPlaced && [...PLACES, ...LINE].includes(key));
  return [...block].flatMap(([key, field]) => (isNews(key) ? describe(key, field, []) : []));
}

/** Whether a block has an entry for a place, even if that is not in the project. */
export function hasPlace(block: Fields): boolean {
  return fieldOf(block, PLACES) !== undefined;
}

/** Whether a block has a place that is not known to be in a test. */
export function pointsElsewhere(block: Fields, scope: Scope): boolean {
  const file = scope.fileOf(fieldOf(block, FILE)?.text ?? '');
  return hasPlace(block) && !(file !== undefined && scope.isTestCode(file));
}

/** The places and the words of a YAML block. */
export function readBlock(block: Fields, scope: Scope, { shown = [], subject }: BlockSetting = {}): Trace {
  const message = messageOf(block) ?? (shown.length > 0 ? [] : errorInStack(block));
  const inSubject = scope.frameIn(subject, fieldOf(block, LINE)?.text);
  const isPlaced = hasPlace(block) || inSubject.length > 0;
  const inMessage = isPlaced ? undefined : (readStack(message, scope) ?? readMentions(message, scope));
  // Where there is no entry for the stack, the message may end with it.
  const ownStack = isPlaced && !fieldOf(block, STACK) ? readStack(message, scope) : undefined;
  const [declaration] = frameIn(block.get('location') ?? oneLine(block.get('source')), scope);
  const at = block.has('at') ? frameIn(block.get('at'), scope) : [...inSubject, ...frameOfMapping(block, scope)];
  // Some producers put a whole stack in `at`.
  const stack = at.length > 1 && block.has('at') ? at : (ownStack?.frames ?? stackOf(block, message, scope));
  const frames = inMessage?.frames ?? startingAt(at[0], stack, scope);
  const others = [...block].filter(([key, field]) => !isBookkeeping(key, field) && !shown.includes(field));
  const described = others.flatMap(([key, field]) => describe(key, field, shown));
  const elsewhere = isPlaced || frames.length > 0 ? [] : testStackAmong(others, scope);
  return {
    frames: frames.length > 0 ? frames : [...elsewhere, ...findMissingImport(message, scope)],
    declaration: declaration ?? inMessage?.declaration,
    remarks: [
      ...((inMessage ?? (ownStack?.frames.length ? ownStack : undefined))?.remarks ??
        message.filter((line) => !isV8Frame(line))),
      ...described.filter((line) => !(elsewhere.length > 0 && isV8Frame(line))),
      ...[...block].flatMap(([key, { repeats = [] }]) => repeats.flatMap((field) => describe(key, field, []))),
    ],
  };
}

/** An operator of several lines has swallowed an entry that was indented too far. */
function isBookkeeping(key: string, { text }: Field): boolean {
  return BOOKKEEPING.has(key) && !(key === 'operator' && text.includes('\n'));
}

/** A stack under some other key, such as `output`. One that never enters a test is only something that was printed. */
function testStackAmong(entries: readonly (readonly [string, Field])[], scope: Scope): Frame[] {
  for (const [key, { text }] of entries) {
    const frames = VALUE_KEY.test(key) ? [] : (readStack(text.split('\n'), scope)?.frames ?? []);
    if (frames.some(({ file }) => scope.isTestCode(file))) return frames;
  }
  return [];
}

/** `source` is a place for some producers, and an excerpt of code for others. */
function oneLine(field: Field | undefined): Field | undefined {
  return field?.text.includes('\n') ? undefined : field;
}

function frameIn(field: Field | undefined, scope: Scope): Frame[] {
  if (!field) return [];
  if (field.children) return frameOfMapping(field.children, scope);
  const frames = readV8Frames(field.text.split('\n'), scope);
  const mention = frames.length > 0 || /:\d+:\d+\)?$/.test(field.text) ? undefined : mentionIn(field.text, scope);
  return mention ? [mention.frame] : frames;
}

function frameOfMapping(fields: Fields, scope: Scope): Frame[] {
  const line = fieldOf(fields, LINE)?.text;
  // A line with a `character` is a position as editors and TypeScript's compiler have it, counted from 0.
  return scope.frameAt(fieldOf(fields, FILE)?.text, line && fields.has('character') ? `${Number(line) + 1}` : line, '');
}

function stackOf(block: Fields, message: readonly string[], scope: Scope): Frame[] {
  const lines = fieldOf(block, STACK)?.text.split('\n') ?? [];
  // node:test takes a trace inside the message for part of the stack.
  const quoted = new Set(block.has('error') ? message.map((line) => line.trim().replace(/^at /, '')) : []);
  const own = lines.filter((line) => !quoted.has(line));
  const calls = readCallLines(own, scope);
  if (calls) return calls.frames;
  const isWhole = own.some(isV8Frame);
  const frames = readV8Frames(isWhole ? own.filter(isV8Frame) : own, scope);
  if (frames.length > 0 || isWhole) return frames;
  return (readStack(own, scope) ?? readMentions(own, scope))?.frames ?? [];
}

/** `at` is the assertion. The stack adds its callers, unless it is that of an error which was only checked there. */
function startingAt(at: Frame | undefined, stack: Frame[], scope: Scope): Frame[] {
  if (!at) return stack;
  const index = stack.findIndex(({ file, line }) => file === at.file && line === at.line);
  // Some producers put the test's declaration in `at`, or the place of a throw.
  const source = scope.sourceOf(at.file);
  if (index >= 0)
    return index > 0 && declaresTest(source.line(at.line) ?? '') ? stack.slice(0, index) : stack.slice(index);
  const isDeclaration = stack.some(({ file, line }) => file === at.file && source.statementHolds(at.line, line));
  const isThrow = !scope.isTestCode(at.file) && stack.some(({ file }) => scope.isTestCode(file));
  return isDeclaration || isThrow ? stack : [at];
}

/** The error that heads a stack. For an assertion of tape's, that only repeats the name. */
function errorInStack(block: Fields): readonly string[] {
  const heading = linesUntil(fieldOf(block, STACK)?.text.split('\n') ?? [], isV8Frame);
  const isEcho = block.get('operator')?.text !== 'error' && block.has('operator');
  return !isEcho && /^\w*Error\b/.test(heading[0] ?? '') ? heading : [];
}

function messageOf(block: Fields): string[] | undefined {
  const text = MESSAGE.flatMap((key) => block.get(key)?.text.trimEnd() || []).join('\n');
  const kind = (block.get('name') ?? block.get('type'))?.text ?? '';
  // QUnit says only "failed" for an assertion without a message.
  if (text === '' || text === 'failed') return undefined;
  const isNews = /\wError$/.test(kind) && kind !== 'AssertionError' && !text.startsWith(kind);
  return (isNews ? `${kind}: ${text}` : text).split('\n');
}

function describe(key: string, field: Field, shown: readonly Field[]): string[] {
  if (shown.includes(field) || field.text === '' || field.printed === '~') return [];
  if (DETAILS.includes(key) && field.children) {
    return [...field.children].flatMap(([label, child]) => describe(label.replace(/:$/, ''), child, shown));
  }
  const lines = (field.children?.get('message') ?? field).text.trimEnd().split('\n');
  return lines.length === 1 ? [`${key}: ${lines[0]}`] : [`${key}:`, ...lines.map((line) => `  ${line}`)];
}
