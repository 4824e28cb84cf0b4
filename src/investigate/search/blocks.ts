import type { Edit } from '../../git/change/edits.js';

/** Edits that are undone together. */
export type EditGroup = readonly Edit[];

const QUOTED_OR_REMARK = /\\.|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|(?:^|\s)(?:#|\/\/).*/g;
const REMARK = /^\s*(?:$|#(?![!\w])|\/\/|\/\*|\*(?:\s|\/|$)|-- )/;
const GOES_ON = /^\s*(?:[)\]}.?:|&]|(?:end|fi|done|esac|else|elsif|elif|except|finally|catch|or|and)\b)/;

/** How many lines a reader is shown for some edits. */
export function sizeOf(edits: EditGroup): number {
  const added = edits.reduce((sum, edit) => sum + edit.added.length, 0);
  return Math.max(added, 1);
}

/** Whether the edits touch only comments and blank lines, or only indent. */
export function isCosmetic(edits: EditGroup): boolean {
  const codeIn = (lines: readonly string[]): string =>
    lines.flatMap((line) => (REMARK.test(line) ? [] : line.trim())).join('\n');
  return edits.every(({ kind, removed, added }) => kind === 'lines' && codeIn(removed) === codeIn(added));
}

/** Whether an edit is one line made into another, which can be undone by itself. */
export function isRewrite(edit: Edit): boolean {
  return edit.removed.length === 1 && edit.added.length === 1 && !isCosmetic([edit]) && openedBy([edit]) === 0;
}

/** A file's hunks, with one that opens a bracket joined to the one that closes it: neither would parse alone. */
export function joinBrackets(hunks: readonly EditGroup[]): EditGroup[] {
  const parts: EditGroup[] = [];
  let open: EditGroup[] = [];
  for (const hunk of hunks) {
    (openedBy(hunk) === 0 ? parts : open).push(hunk);
    if (open.length === 0 || openedBy(open.flat()) !== 0) continue;
    parts.push(open.flat());
    open = [];
  }
  return [...parts, ...open];
}

/** Cuts edits into the outermost statements and blocks, as far as brackets and indentation tell in any language. */
export function blocksOf(edits: EditGroup): EditGroup[] {
  const blocks: Edit[][] = [];
  let [opened, indent] = [0, 0];
  for (const edit of edits.toSorted((a, b) => a.id - b.id)) {
    const line = edit.added[0] ?? edit.removed[0] ?? '';
    const block = blocks.at(-1);
    const last = block?.at(-1);
    const adjoins = last?.file === edit.file && last.kind === 'lines' && last.start + last.added.length === edit.start;
    const isInside = line.trim() === '' || line.search(/\S/) > indent || GOES_ON.test(line);
    // A comment goes with what follows it.
    const isAwaited = block !== undefined && adjoins && isCosmetic(block);
    if (block && last?.file === edit.file && (opened !== 0 || isAwaited || (adjoins && isInside))) block.push(edit);
    else {
      blocks.push([edit]);
      opened = 0;
    }
    if (isAwaited || blocks.at(-1) !== block) indent = line.search(/\S/);
    opened += openedBy([edit]);
  }
  return blocks;
}

/** The statements and blocks directly within a block. */
export function insideOf(block: EditGroup): EditGroup[] {
  const head = block.findIndex((edit) => !isCosmetic([edit]));
  const body = head < 0 ? [] : block.slice(head + 1);
  const closing = openedBy(body) === 0 ? body.length : body.findLastIndex((edit) => openedBy([edit]) !== 0);
  return blocksOf(body.slice(0, closing));
}

/** The same at every depth, the outermost first. */
export function statementsOf(edits: EditGroup): EditGroup[] {
  const found = blocksOf(edits);
  for (const block of found) if (block.length > 1) found.push(...insideOf(block));
  return found.filter((block) => !isCosmetic(block));
}

/** How many more brackets the new lines leave open than the old ones. */
function openedBy(edits: EditGroup): number {
  const openIn = (lines: readonly string[]): number =>
    lines.reduce((sum, line) => {
      const code = line.slice(0, 1000).replace(QUOTED_OR_REMARK, '');
      return sum + (code.match(/[([{]/g)?.length ?? 0) - (code.match(/[)\]}]/g)?.length ?? 0);
    }, 0);
  return edits.reduce((sum, { added, removed }) => sum + openIn(added) - openIn(removed), 0);
}
