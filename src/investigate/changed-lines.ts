import { type Edit, linesIn } from '../git/change/edits.js';
import type { ChangedLines } from './findings.js';

/** The lines that some edits wrote, in runs, with paths from the repository's root. */
export function changedLinesOf(edits: readonly Edit[]): ChangedLines[] {
  const runs: Edit[][] = [];
  for (const edit of edits.toSorted((a, b) => a.id - b.id)) {
    const last = runs.at(-1)?.at(-1);
    const adjoins = last?.file === edit.file && last.start + last.added.length === edit.start;
    if (adjoins) runs.at(-1)?.push(edit);
    else runs.push([edit]);
  }
  return runs.flatMap(([first, ...rest]) => {
    if (!first) return [];
    const { file, start } = first;
    const count = [first, ...rest].reduce((sum, { added }) => sum + added.length, 0);
    const lineCount = linesIn(file.after?.bytes ?? '').length;
    const startLine = Math.max(1, Math.min(start + 1, lineCount));
    return [{ file: file.path, startLine, endLine: startLine + Math.max(0, count - 1) }];
  });
}
