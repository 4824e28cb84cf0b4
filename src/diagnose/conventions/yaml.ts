import { type Field, type Fields, fieldOf } from '../evidence/yaml-fields.js';
import { linesUntil } from '../lines.js';
import type { Frame, Scope } from '../scope.js';
import { mentionIn, readMentions } from './mention.js';
import { readStack } from './stack.js';
import type { Trace } from './trace.js';
import { findMissingImport, isV8Frame, readV8Frame, readV8Frames } from './v8.js';

const FILE = ['file', 'fileName', 'filename', 'path'];
const LINE = ['line', 'lineNumber', 'lineno'];
const STACK = ['stack', 'stacktrace', 'backtrace', 'traceback', 'trace'];
const MESSAGE = ['message', 'error'];
const WRAPPERS = ['error', 'data', 'diagnostics', 'failure'];
const PLACES = ['at', 'location', ...FILE, ...STACK];
/** What only restates the place or the verdict, or serves the producer's own reporters. */
const BOOKKEEPING = new Set([
  ...PLACES,
  ...LINE,
  ...MESSAGE,
  ...['column', 'source', 'severity', 'name', 'type', 'code', 'failureType', 'tapCaught', 'assertion', 'compare'],
  ...['duration_ms', 'duration', 'operator'],
]);

/** A block with the entries of `error:`, `data:` and the like lifted to its top. */
export function flatten(block: Fields): Fields {
  const wrappers = WRAPPERS.filter((key) => block.get(key)?.children);
  if (wrappers.length === 0) return block;
  const inner = wrappers.flatMap((key) => [...(block.get(key)?.children ?? [])]);
  return new Map([...inner, ...[...block].filter(([key]) => !wrappers.includes(key))]);
}

/** Whether a block has an entry for a place, even if that is not in the project. */
export function hasPlace(block: Fields): boolean {
  return fieldOf(block, PLACES) !== undefined;
}

/**
 * The places and the words of a YAML block.
 * @param shown the entries that the message already shows as values
 */
export function readBlock(block: Fields, scope: Scope, shown: readonly Field[] = []): Trace {
  const message = messageOf(block) ?? (shown.length > 0 ? [] : errorInStack(block));
  const inMessage = hasPlace(block) ? undefined : (readStack(message, scope) ?? readMentions(message, scope));
  const [declaration] = frameIn(block.get('location') ?? oneLine(block.get('source')), scope);
  const [at] = block.has('at') ? frameIn(block.get('at'), scope) : frameOfMapping(block, scope);
  const frames = inMessage?.frames ?? startingAt(at, stackOf(block, message, scope), scope);
  const others = [...block].filter(([key, field]) => !BOOKKEEPING.has(key) && !shown.includes(field));
  return {
    frames: frames.length > 0 ? frames : findMissingImport(message, scope),
    declaration: declaration ?? inMessage?.declaration,
    remarks: [
      ...(inMessage?.remarks ?? message.filter((line) => !isV8Frame(line))),
      ...others.flatMap(([key, field]) => describe(key, field, shown)),
    ],
  };
}

/** `source` is a place for some producers, and an excerpt of code for others. */
function oneLine(field: Field | undefined): Field | undefined {
  return field?.text.includes('\n') ? undefined : field;
}

function frameIn(field: Field | undefined, scope: Scope): Frame[] {
  if (!field) return [];
  if (field.children) return frameOfMapping(field.children, scope);
  const frames = readV8Frame(field.text, scope);
  const mention = frames.length > 0 || /:\d+:\d+\)?$/.test(field.text) ? undefined : mentionIn(field.text, scope);
  return mention ? [mention.frame] : frames;
}

function frameOfMapping(fields: Fields, scope: Scope): Frame[] {
  return scope.frameAt(fieldOf(fields, FILE)?.text, fieldOf(fields, LINE)?.text, '');
}

function stackOf(block: Fields, message: readonly string[], scope: Scope): Frame[] {
  const lines = fieldOf(block, STACK)?.text.split('\n') ?? [];
  // node:test takes a trace inside the message for part of the stack.
  const quoted = new Set(block.has('error') ? message.map((line) => line.trim().replace(/^at /, '')) : []);
  const own = lines.filter((line) => !quoted.has(line));
  const isWhole = own.some(isV8Frame);
  const frames = readV8Frames(isWhole ? own.filter(isV8Frame) : own, scope);
  if (frames.length > 0 || isWhole) return frames;
  return (readStack(own, scope) ?? readMentions(own, scope))?.frames ?? [];
}

/** `at` is the assertion. The stack adds its callers, unless it is that of an error which was only checked there. */
function startingAt(at: Frame | undefined, stack: Frame[], scope: Scope): Frame[] {
  if (!at) return stack;
  const index = stack.findIndex(({ file, line }) => file === at.file && line === at.line);
  if (index >= 0) return stack.slice(index);
  // Some producers put the test's declaration in `at`, or the place of a throw.
  const source = scope.sourceOf(at.file);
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
  if (key === 'details' && field.children) {
    return [...field.children].flatMap(([label, child]) => describe(label.replace(/:$/, ''), child, shown));
  }
  const lines = (field.children?.get('message') ?? field).text.trimEnd().split('\n');
  return lines.length === 1 ? [`${key}: ${lines[0]}`] : [`${key}:`, ...lines.map((line) => `  ${line}`)];
}
