import type { Edit } from '../../git/change/edits.js';
import { areAkin } from '../../git/change/pair-lines.js';
import { type EditGroup, isRewrite, statementsOf } from './blocks.js';

/** A shorter line, such as `return result;`, may well be in two places by chance. */
const TELLING_LENGTH = 16;

/** A line that a change removed or added. */
interface MovedLine {
  edit: Edit;
  text: string;
  /** The text without white space. */
  key: string;
}

/**
 * The lines that were altered in code that was moved, within a file or to another. The diff has their old text in some
 * other place, so each gets an edit of its own that puts it back where the line is now. It stands in for the line's edit.
 */
export function rewritesInMoved(hunks: readonly EditGroup[]): Edit[] {
  const edits = hunks.flat().sort((a, b) => a.id - b.id);
  const [removed, added] = [linesOf(edits, 'removed'), linesOf(edits, 'added')];
  const origins = new Map([...originsOf(added.toReversed(), removed.toReversed()), ...originsOf(added, removed)]);
  return added.flatMap((line) => {
    const { edit, text } = line;
    const origin = origins.get(line);
    if (!origin) return [];
    const [[head, , tail], [, middle]] = [cutAtBrackets(text), cutAtBrackets(origin.text)];
    const indent = text.slice(0, text.search(/\S/));
    // Reformatting may have moved the brackets at its ends to other lines.
    const forms = [indent + origin.text.trimStart(), head + middle + tail];
    const old = forms.find((form) => unmatchedIn(form) === unmatchedIn(text));
    if (old === undefined || old.trim() === edit.removed[0]?.trim()) return [];
    const rewrite = { ...edit, id: edit.id + 0.5, removed: [old] };
    return isRewrite(rewrite) ? rewrite : [];
  });
}

/** The brackets of a line whose partners are on other lines. */
function unmatchedIn(text: string): string {
  const open: string[] = [];
  for (const bracket of text.match(/[()[\]{}]/g) ?? []) {
    if (['()', '[]', '{}'].includes(open.at(-1) + bracket)) open.pop();
    else open.push(bracket);
  }
  return open.join('');
}

/** The slightest first. What was done to several lines alike, such as a new name, comes last: it was meant. */
export function slightestFirst(rewrites: readonly Edit[]): Edit[] {
  const differences = new Map(rewrites.map((edit) => [edit, differenceIn(edit)]));
  const counts = new Map<string, number>();
  for (const tokens of differences.values()) counts.set(`${tokens}`, (counts.get(`${tokens}`) ?? 0) + 1);
  const countOf = (edit: Edit): number => counts.get(`${differences.get(edit)}`) ?? 0;
  const lengthOf = (edit: Edit): number => differences.get(edit)?.length ?? 0;
  return rewrites.toSorted((a, b) => countOf(a) - countOf(b) || lengthOf(a) - lengthOf(b));
}

/** The words and signs of both sides, without those that they start and end with alike. */
function differenceIn({ removed, added }: Edit): string[] {
  const [old = [], now = []] = [removed, added].map((lines) => [...(lines.join('').match(/\w+|[^\w\s]+/g) ?? [])]);
  for (let turn = 0; turn < 2; turn++) {
    while (old.length > 0 && old.at(-1) === now.at(-1)) for (const side of [old, now]) side.pop();
    for (const side of [old, now]) side.reverse();
  }
  return [...old, ...now];
}

/** A line's first white space and closing brackets, its middle, and its last brackets and stops. */
function cutAtBrackets(text: string): [string, string, string] {
  const start = text.search(/[^\s)\]}]/);
  const end = text.split('').findLastIndex((character) => !/[\s()[\]{};,]/.test(character)) + 1;
  return [text.slice(0, start), text.slice(start, end), text.slice(end)];
}

/** The new statements, elsewhere, that have taken over lines which some edits deleted. */
export function successorsOf(edits: EditGroup, hunks: readonly EditGroup[]): EditGroup {
  const deletions = edits.filter(({ added }) => added.length === 0);
  const deleted = new Set(linesOf(deletions, 'removed').flatMap(({ key }) => (key.length < TELLING_LENGTH ? [] : key)));
  const own = new Set(edits);
  const isSuccessor = (group: EditGroup): boolean => linesOf(group, 'added').some(({ key }) => deleted.has(key));
  const isNew = (group: EditGroup): boolean => group.every((edit) => edit.removed.length === 0 && !own.has(edit));
  const statements = hunks.filter(isSuccessor).flatMap(statementsOf);
  return [...new Set(statements.filter((group) => isNew(group) && isSuccessor(group)).flat())];
}

function linesOf(edits: EditGroup, side: 'removed' | 'added'): MovedLine[] {
  return edits.flatMap((edit) =>
    edit[side].flatMap((text) => (/\w/.test(text) ? { edit, text, key: text.replace(/\s/g, '') } : [])),
  );
}

/** From each line that was removed in just one place, follows both sides for as long as they are alike. */
function originsOf(added: readonly MovedLine[], removed: readonly MovedLine[]): Map<MovedLine, MovedLine> {
  const places = new Map<string, number | undefined>();
  for (const [place, { key }] of removed.entries()) places.set(key, places.has(key) ? undefined : place);
  const origins = new Map<MovedLine, MovedLine>();
  let place: number | undefined;
  for (const line of added) {
    place = places.get(line.key) ?? (place === undefined ? undefined : place + 1);
    const old = place === undefined ? undefined : removed[place];
    if (old?.key === line.key) continue;
    if (old && areAkin(old.text, line.text)) origins.set(line, old);
    else place = undefined;
  }
  return origins;
}
