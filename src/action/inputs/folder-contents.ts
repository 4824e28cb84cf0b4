import { readdirSync } from 'node:fs';

const ENTRIES_NAMED = 12;

/** What a folder holds, without hidden files. */
export function visibleNames(folder: string): string[] {
  return readdirSync(folder).filter((name) => !name.startsWith('.'));
}

/** A sentence on what a folder holds, for someone who expected something else there. */
export function describeFolder(folder: string): string {
  const names = visibleNames(folder);
  if (names.length === 0) return `${folder} is empty: add a step that uses actions/checkout before this one.`;
  return `${folder} has ${names.slice(0, ENTRIES_NAMED).join(', ')}${names.length > ENTRIES_NAMED ? ' and more' : ''}.`;
}
