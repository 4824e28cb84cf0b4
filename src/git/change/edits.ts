/** A file's path, Git's mode and its bytes, one to a character, so that any encoding survives. A link's are its target. */
export interface FileVersion {
  path: string;
  mode: string;
  bytes: string;
}

/** How a file differs from the base. */
export interface FileDiff {
  /** Where it is or, if it is deleted, where it was. */
  path: string;
  before: FileVersion | undefined;
  after: FileVersion | undefined;
  /** All its edits, in order. Those of one hunk adjoin. */
  hunks: Edit[][];
}

/** The smallest part of a change that can be undone: as a rule, one line. */
export interface Edit {
  file: FileDiff;
  /** Tells it from every other edit of the change, and gives their order. */
  id: number;
  /** `whole` is all that happened to a file that has no lines to compare. */
  kind: 'lines' | 'whole' | 'name' | 'mode';
  /** How many lines of the changed file come before it. */
  start: number;
  /** With their line ends. */
  removed: readonly string[];
  added: readonly string[];
}

export const LINK_MODE = '120000';
export const EXECUTABLE_MODE = '100755';

/** Lines as Git counts them, each with its end. */
export function linesIn(bytes: string): string[] {
  return bytes.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** What each file that has some of these edits is without them; `undefined` if it is then not there. */
export function undo(edits: readonly Edit[]): Map<FileDiff, FileVersion | undefined> {
  const byFile = new Map<FileDiff, Edit[]>();
  for (const edit of edits.toSorted((a, b) => a.id - b.id)) {
    if (!byFile.get(edit.file)?.push(edit)) byFile.set(edit.file, [edit]);
  }
  return new Map([...byFile].map(([file, own]) => [file, undoInFile(file, own)]));
}

function undoInFile({ before, after, hunks }: FileDiff, edits: readonly Edit[]): FileVersion | undefined {
  if (!after || edits.length === hunks.flat().length) return before;
  const sideOf = (kind: Edit['kind']): FileVersion =>
    before && edits.some((edit) => edit.kind === kind) ? before : after;
  const lines = linesIn(after.bytes);
  const parts: (readonly string[])[] = [];
  let next = 0;
  for (const { start, removed, added } of edits.filter(({ kind }) => kind === 'lines')) {
    parts.push(lines.slice(next, start), removed);
    next = start + added.length;
  }
  // A last line without an end may no longer be the last.
  const ended = [...parts, lines.slice(next)]
    .flat()
    .map((line, index, all) => (index < all.length - 1 && !line.endsWith('\n') ? `${line}\n` : line));
  return { path: sideOf('name').path, mode: sideOf('mode').mode, bytes: ended.join('') };
}
