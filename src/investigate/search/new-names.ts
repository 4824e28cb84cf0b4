import type { Edit } from '../../git/change/edits.js';
import { blocksOf, type EditGroup, isCosmetic, statementsOf } from './blocks.js';

/** A block that a change adds, and that defines a name which some of its other lines use. */
export interface Definition {
  block: EditGroup;
  /** The change's further lines that use it. */
  otherUsers: EditGroup;
}

const NAME = /[A-Za-z_]\w*/g;
const DEFINED =
  /\b(?:sub|function|def|fn|func|class|var|let|const|my|our|local|constant|has|define)\s+['"$@%]?(\w+)|^\s*(?:\w+\.)*(\w+)\s*(?:=[^=~]|\(\)\s*\{)|^\w[\w\s*]*?(\w+)\s*\([^;]*$/;

/** The new functions and variables that some edits use. Undoing a call mends a failure whose cause is in what it calls. */
export function definitionsUsedBy(users: EditGroup, hunks: readonly EditGroup[]): Definition[] {
  const own = new Set(users);
  const used = namesIn(users);
  const others = hunks.map((hunk) => hunk.filter((edit) => !own.has(edit)));
  const defined = others.flatMap(blocksOf).flatMap((block) => {
    const head = block.find((edit) => !isCosmetic([edit]));
    const name = DEFINED.exec(head?.added[0]?.slice(0, 300) ?? '')
      ?.slice(1)
      .find(Boolean);
    if (!head || !name || !used.has(name) || block.some((edit) => edit.removed.length > 0)) return [];
    return head.file.before?.bytes.match(NAME)?.includes(name) ? [] : [{ name, block, file: head.file }];
  });
  return defined.flatMap(({ name, block, file }) => {
    // A file that defines the name too, as a bundle does, uses its own.
    const apart = new Set(defined.flatMap((each) => (each.name === name && each.file !== file ? each.file : [])));
    if (users.every((edit) => apart.has(edit.file))) return [];
    const rest = others.flat().filter((edit) => !block.includes(edit) && !apart.has(edit.file));
    return [{ block, otherUsers: rest.filter((edit) => namesIn([edit]).has(name)) }];
  });
}

/** The new statements of a file that use a name which one new line brings into it. */
export function statementsUsing(line: Edit, hunks: readonly EditGroup[]): EditGroup {
  const old = new Set(line.file.before?.bytes.match(NAME));
  const [name = ''] = [...namesIn([line])].filter((each) => !old.has(each));
  const uses = (edits: EditGroup): boolean => namesIn(edits).has(name);
  const isUser = (statement: EditGroup): boolean => uses(statement.filter((edit) => !isCosmetic([edit])).slice(0, 1));
  const statements = hunks
    .filter((hunk) => hunk[0]?.file === line.file && uses(hunk))
    .flatMap(statementsOf)
    .filter(isUser);
  return statements.flat().filter((edit) => edit !== line);
}

function namesIn(edits: readonly Edit[]): Set<string> {
  const code = edits.filter((edit) => !isCosmetic([edit]));
  return new Set(code.flatMap(({ added }) => added.join('').match(NAME) ?? []));
}
