import { trimmed } from '../base/text.js';
import {
  BailoutResult,
  CommentResult,
  PlanResult,
  type PointText,
  PragmaResult,
  type Result,
  TestResult,
  UnknownResult,
  VersionResult,
} from './results.js';

/** The indentation of each level of subtests. */
export const SUBTEST_INDENT = 4;

const PLAN = /^1\.\.(\d+)(.*)$/s;
const VERSION = /^TAP\s+version\s+(\d+)$/i;
const PRAGMA = /^pragma\s+([+-].*)$/s;
const DIRECTIVE = /\s*(SKIP|TODO)\b/iy;
const DIRECTIVE_WITH_SUFFIX = /\s*(SKIP|TODO)\S*/iy;
const WHITE_SPACE = /\s/;

/** Whether a line, without its indentation, looks like a test point. */
export function isPointLine(text: string): boolean {
  return /^(?:not )?ok(?: |$)/.test(text);
}

/** Whether a line, without its indentation, looks like a plan. */
export function isPlanLine(text: string): boolean {
  return /^1\.\.\d+\s*(?:#|$)/.test(text);
}

/**
 * What a single line means under a TAP version.
 * @param text the line without colour or indentation
 * @param step the indentation of each level of subtests
 */
export function readLine(raw: string, text: string, indent: number, version: number, step = SUBTEST_INDENT): Result {
  const depth = indent === 0 ? 0 : Math.floor(indent / step);
  const isAligned = indent === depth * step;
  if (isAligned) {
    const result = readPoint(raw, text, depth, version) ?? readStructure(raw, text, depth, version);
    if (result) return result;
  }
  if (text.startsWith('#')) return new CommentResult(raw, depth, text.slice(1).trim());
  const words = text.trimStart();
  const anyCase = version >= 14 && isAligned;
  if (words.startsWith('Bail out!') || (anyCase && /^bail out!/i.test(words))) {
    return new BailoutResult(raw, depth, words.slice('Bail out!'.length).trim());
  }
  return new UnknownResult(raw, depth);
}

// Nearly every line is a point, so this scans by hand where the rest use patterns.
function readPoint(raw: string, text: string, depth: number, version: number): TestResult | undefined {
  const ok = text.charCodeAt(0) === 0x6f && text.charCodeAt(1) === 0x6b;
  if (!ok && !text.startsWith('not ok')) return undefined;
  let at = ok ? 2 : 6;
  if (isWordCode(text.charCodeAt(at))) return undefined;
  while (text.charCodeAt(at) === 0x20 || text.charCodeAt(at) === 0x09) at++;
  let number = -1;
  for (let code = text.charCodeAt(at); code >= 0x30 && code <= 0x39; code = text.charCodeAt(++at)) {
    number = Math.max(number, 0) * 10 + code - 0x30;
  }
  while (text.charCodeAt(at) === 0x20) at++;
  return new TestResult(raw, depth, ok, number, readPointText(trimmed(text.slice(at)), version));
}

function isWordCode(code: number): boolean {
  const lower = code | 0x20;
  return (lower >= 0x61 && lower <= 0x7a) || (code >= 0x30 && code <= 0x39) || code === 0x5f;
}

function readPointText(text: string, version: number): PointText {
  const hash = firstActiveHash(text, version);
  if (hash >= 0) {
    const pattern = version >= 14 ? DIRECTIVE_WITH_SUFFIX : DIRECTIVE;
    pattern.lastIndex = hash + 1;
    const word = pattern.exec(text)?.[1];
    if (word) {
      return {
        description: text.slice(0, hash).trimEnd(),
        directive: word.toUpperCase() === 'SKIP' ? 'SKIP' : 'TODO',
        explanation: text.slice(pattern.lastIndex).trim(),
      };
    }
  }
  return { description: text, directive: '', explanation: '' };
}

/** Only the first hash that is neither escaped nor inside a word can start a directive. */
function firstActiveHash(text: string, version: number): number {
  for (let hash = text.indexOf('#'); hash >= 0; hash = text.indexOf('#', hash + 1)) {
    let backslashes = 0;
    while (text[hash - backslashes - 1] === '\\') backslashes++;
    if (backslashes % 2 === 1) continue;
    if (hash === 0 || backslashes > 0 || WHITE_SPACE.test(text.charAt(hash - 1))) return hash;
    // `name# TODO` is a directive to prove, and so before TAP 14.
    if (version < 14 && WHITE_SPACE.test(text.charAt(hash + 1))) return hash;
  }
  return -1;
}

function readStructure(raw: string, text: string, depth: number, version: number): Result | undefined {
  if (text.startsWith('#')) return undefined;
  const plan = PLAN.exec(text);
  if (plan) return readPlan(raw, depth, Number(plan[1]), (plan[2] ?? '').trim(), version);
  const declared = VERSION.exec(text.trimEnd());
  if (declared) return new VersionResult(raw, depth, Number(declared[1]));
  const pragmas = version >= 13 ? PRAGMA.exec(text)?.[1]?.split(',') : undefined;
  const names = pragmas?.map((pragma) => pragma.trim());
  return names?.every((name) => /^[+-][\w-]+$/.test(name)) ? new PragmaResult(raw, depth, names) : undefined;
}

function readPlan(raw: string, depth: number, planned: number, tail: string, version: number): PlanResult | undefined {
  const todoList = version < 13 ? /^todo\s([\d\s]+)/.exec(tail)?.[1]?.match(/\d+/g) : undefined;
  if (todoList) return new PlanResult(raw, depth, planned, '', '', todoList.map(Number));

  // TAP 12 lets anything follow an empty plan and nothing any other; later versions and subtests allow a comment.
  const mayHaveComment = version >= 13 || depth > 0;
  const tailIsAllowed = tail === '' || (mayHaveComment && tail.startsWith('#')) || (version < 13 && planned === 0);
  if (!tailIsAllowed) return undefined;

  const skip = /^#\s*SKIP\S*/i.exec(tail);
  if (skip) return new PlanResult(raw, depth, planned, 'SKIP', tail.slice(skip[0].length).trim(), []);
  if (planned > 0) return new PlanResult(raw, depth, planned, '', '', []);
  return new PlanResult(raw, depth, 0, 'SKIP', version >= 14 ? tail.slice(1).trim() : '', []);
}
