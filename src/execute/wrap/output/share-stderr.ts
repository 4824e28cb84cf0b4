import { posix } from 'node:path';
import { detach } from '../../../base/text.js';

const FAILED_TEST = /^\s*#\s+Failed test(?: '(.*)')?/;
const LAST_WORDS = /^# (?:Looks like your? |Tests were run but|No tests run|Did not follow plan)/;
const PLACE = /(?:\bat (\S+) line \d|(?:^|[\s(])([^\s:()]+):\d+[:)])/g;
const IS_EVIDENCE = /^\s*#|^\t| line \d+|^(?!\S*make\b).*:\d+[:)]|aborted due to/;
const MOST_LINES_A_FILE = 50_000;

/** A test that may have printed some of it. */
export interface Claimant {
  name: string;
  hasFailed: boolean;
  failingNames: ReadonlySet<string>;
}

/** Standard error that several tests have written to. */
export interface SharedText {
  lines: Iterable<string>;
  /** Whose it is where nothing in it says. */
  near?: Claimant | undefined;
}

interface Block {
  lines: string[];
  owner?: Claimant | undefined;
}

/** Gives each failed test the lines that name it or its failing tests, and those that go with them. */
export function shareStderr(texts: readonly SharedText[], claimants: readonly Claimant[]): Map<Claimant, string[]> {
  const failed = claimants.filter(({ hasFailed }) => hasFailed);
  const shares = new Map(failed.map((claimant): [Claimant, string[]] => [claimant, []]));
  if (failed.length === 0) return shares;
  const give = (claimant: Claimant | undefined, { lines }: Block): void => {
    const share = claimant && shares.get(claimant);
    for (const line of lines) if (share && share.length < MOST_LINES_A_FILE) share.push(detach(line));
  };
  const ownerOf = ownerFinder(claimants);
  const orphans: Block[][] = [];
  for (const { lines, near } of texts) {
    for (const passage of passagesOf(lines)) {
      for (const block of passage) block.owner = ownerOf(block);
      const blocks = passage.filter(({ owner }) => owner?.hasFailed ?? true);
      // What follows the last evidence is the command's own, such as make's complaint.
      blocks.length = blocks.findLastIndex((block) => block.lines.some((line) => IS_EVIDENCE.test(line))) + 1;
      let next = blocks.findLast(({ owner }) => owner)?.owner ?? near;
      if (!next && blocks.length > 0) orphans.push(blocks);
      for (const block of blocks.toReversed()) next = block.owner ??= next;
      for (const block of blocks) give(block.owner, block);
    }
  }
  const wanting =
    failed.length === 1 ? orphans.map(() => failed[0]) : failed.filter((each) => !shares.get(each)?.length);
  if (wanting.length === orphans.length) {
    for (const [index, blocks] of orphans.entries()) for (const block of blocks) give(wanting[index], block);
  }
  return shares;
}

/** Each passage ends with a Perl test's last words. A block is a failure's diagnostics, or one other line. */
function* passagesOf(lines: Iterable<string>): Generator<Block[]> {
  let blocks: Block[] = [];
  let previous = '';
  for (const line of lines) {
    if (line.trim() === '') continue;
    if (LAST_WORDS.test(previous) && !LAST_WORDS.test(line)) yield blocks.splice(0);
    const goesOn = isComment(line) && isComment(previous) && !FAILED_TEST.test(line);
    const block = goesOn ? blocks.at(-1) : undefined;
    if (block) block.lines.push(line);
    else if (blocks.push({ lines: [line] }) > 2 * MOST_LINES_A_FILE) blocks = blocks.slice(MOST_LINES_A_FILE);
    previous = line;
  }
  yield blocks;
}

function isComment(line: string): boolean {
  return line.trimStart().startsWith('#');
}

function ownerFinder(claimants: readonly Claimant[]): (block: Block) => Claimant | undefined {
  const byPath = new Map<string, Claimant>();
  for (const claimant of claimants) {
    const path = posix.normalize(claimant.name);
    if (!byPath.get(path)?.hasFailed) byPath.set(path, claimant);
  }
  const withEnding = (path: string): Claimant | undefined =>
    byPath.get(path) ?? (path.includes('/') ? withEnding(path.slice(path.indexOf('/') + 1)) : undefined);
  return ({ lines }) => {
    for (const [, perlPath, path = perlPath ?? ''] of lines.slice(0, 2).join('\n').slice(0, 4000).matchAll(PLACE)) {
      const named = withEnding(posix.normalize(path));
      if (named) return named;
    }
    const name = FAILED_TEST.exec(lines[0] ?? '')?.[1];
    const candidates = name === undefined ? [] : claimants.filter(({ failingNames }) => failingNames.has(name));
    return candidates.length === 1 ? candidates[0] : undefined;
  };
}
