/** What is kept first when a summary has to be cut. */
export const PRIORITY = {
  /** What fails the run as a whole, and the first thing wrong in each of the first files. */
  lead: 0,
  /** The rows and remarks that are not folded away. */
  overview: 1,
  failure: 2,
  flaky: 3,
  /** Further rows and remarks that need attention. */
  remark: 4,
  /** The rest of a long message. Being large, one that does not fit is passed over. */
  fullText: 5,
  background: 6,
} as const;

/** A piece of a summary, which is shown with its markup closed or not at all. */
export interface OutlinePart {
  /** The Markdown before its children. */
  open?: string;
  children?: readonly OutlinePart[];
  close?: string;
  /**
   * Gives `open` and `children` once there may be room for them, so that the thousands of failures that will not fit
   * cost next to nothing. The children must have a later priority.
   */
  make?: () => Body;
  /** Folds it away under this title, which must be our own words. */
  fold?: string;
  /** Without one, it is shown only around a child that is. */
  priority?: number;
  /** Orders parts of one priority: each file's first failure goes before any file's second. */
  turn?: number;
  /** What a reader misses without it, as a noun. */
  is?: string;
  /** How many of those it stands for, if not one. */
  count?: number;
}

/** What a part shows. */
export type Body = Pick<OutlinePart, 'open' | 'children'>;

/** How many of each thing are not shown. */
export type LeftOut = ReadonlyMap<string, number>;

interface Node {
  part: OutlinePart;
  parent: Node | undefined;
  children: Node[];
  isShown: boolean;
}

/** Whether so many things are worth a click. A fold's title takes a line too. */
export function isWorthFolding(count: number): boolean {
  return count > 2;
}

/** Puts the parts after the first `shown` behind a fold, if they are worth it. */
export function foldAfter(
  shown: number,
  parts: readonly OutlinePart[],
  title: (count: number) => string,
): readonly OutlinePart[] {
  if (!isWorthFolding(parts.length - shown)) return parts;
  const children = parts.slice(shown);
  const count = children.reduce((sum, part) => sum + (part.count ?? 1), 0);
  return [...parts.slice(0, shown), { fold: title(count), children }];
}

/** Writes as many parts as fit in `maxBytes`, by priority, in their own order. */
export function fitParts(parts: readonly OutlinePart[], maxBytes: number): { markdown: string; leftOut: LeftOut } {
  const queues: Node[][] = Object.values(PRIORITY).map(() => []);
  const roots = parts.map((part) => plant(part, undefined, queues));
  showWhileRoom(queues, maxBytes);

  const leftOut = new Map<string, number>();
  for (const { part, isShown } of queues.flat()) {
    if (part.is && !isShown) leftOut.set(part.is, (leftOut.get(part.is) ?? 0) + (part.count ?? 1));
  }
  return { markdown: roots.map(write).join(''), leftOut };
}

function plant(part: OutlinePart, parent: Node | undefined, queues: Node[][]): Node {
  const node: Node = { part, parent, children: [], isShown: false };
  if (part.priority !== undefined) queues[part.priority]?.push(node);
  if (part.children) node.children = part.children.map((child) => plant(child, node, queues));
  return node;
}

function showWhileRoom(queues: Node[][], maxBytes: number): void {
  let room = maxBytes;
  for (const queue of queues) {
    for (const node of queue.sort((a, b) => (a.part.turn ?? 0) - (b.part.turn ?? 0))) {
      const made = bodyOf(node.part);
      if (made) node.part = { ...node.part, open: made.open };
      const needed = hiddenAncestry(node);
      const bytes = needed.reduce((sum, { part }) => sum + bytesOf(part), 0);
      if (bytes > room && node.part.priority === PRIORITY.fullText) continue;
      if (bytes > room) return;
      room -= bytes;
      for (const each of needed) each.isShown = true;
      if (made?.children) node.children = made.children.map((child) => plant(child, node, queues));
    }
  }
}

/** A summary that is cut is fitted more than once. */
const bodies = new WeakMap<OutlinePart, Body>();

function bodyOf(part: OutlinePart): Body | undefined {
  if (part.make && !bodies.has(part)) bodies.set(part, part.make());
  return bodies.get(part);
}

function hiddenAncestry(node: Node | undefined): Node[] {
  return node && !node.isShown ? [node, ...hiddenAncestry(node.parent)] : [];
}

/** Its own bytes at most, however many of its children are shown. */
function bytesOf(part: OutlinePart): number {
  return Buffer.byteLength(wrap(part, '', part.children?.length || undefined));
}

function write({ part, children, isShown }: Node): string {
  if (!isShown) return '';
  const shown = children.filter((child) => child.isShown);
  return wrap(part, shown.map(write).join(''), shown.length < children.length ? shown.length : undefined);
}

function wrap({ open = '', close = '', fold }: OutlinePart, inside: string, onlyShown: number | undefined): string {
  const content = open + inside + close;
  if (fold === undefined) return content;
  if (onlyShown === 0) return `${fold} (not shown)\n\n`;
  const title = onlyShown === undefined ? fold : `${fold} (${onlyShown} shown)`;
  return `<details><summary>${title}</summary>\n\n${content}</details>\n\n`;
}
