import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { isFeatureAvailable, restoreCache, saveCache } from '@actions/cache';
import { reasonOf } from '../../base/errors.js';
import { CACHED_FILE, type Restored } from './cache-entry.js';
import { clientOutput } from './client-output.js';
import { kindOfTar, translateForPlainTar } from './plain-tar.js';

const COMPLAINT = /^(?:::(?:warning|error)::)?Failed to (?:restore|save): (.*)/;

const tar = await kindOfTar();
if (tar === 'plain') translateForPlainTar();

/** The text of the newest entry whose key starts with `prefix`. Throws if the cache cannot say whether there is one. */
export async function restore(prefix: string): Promise<Restored> {
  if (!isFeatureAvailable()) return { kind: 'no-cache' };
  if (tar === 'missing') return { kind: 'no-tar' };
  const { value: key, complaint } = await listening(() => restoreCache([CACHED_FILE], prefix, [prefix]));
  if (complaint && /tar\b.* failed with error/.test(complaint))
    return { kind: 'damaged', why: 'it cannot be unpacked' };
  if (complaint) throw new Error(complaint);
  try {
    return key ? { kind: 'found', text: readFileSync(CACHED_FILE, 'utf8') } : { kind: 'missing' };
  } catch (error) {
    return { kind: 'damaged', why: reasonOf(error) };
  }
}

/** Stores a text under a new key. A cache that this run may only read is no error. */
export async function save(key: string, text: string): Promise<void> {
  // What was restored may be a link.
  rmSync(CACHED_FILE, { force: true, recursive: true });
  writeFileSync(CACHED_FILE, text);
  const { complaint } = await listening(() => saveCache([CACHED_FILE], key));
  if (!complaint || complaint.includes('cache write denied')) return;
  // The client blames another job for any failure to reserve a key, but no other has ours.
  throw new Error(complaint.startsWith('Unable to reserve') ? 'the cache service took no new entry' : complaint);
}

/** The client swallows its errors, and only prints them. */
async function listening<Value>(call: () => Promise<Value>): Promise<{ value: Value; complaint: string | undefined }> {
  let complaint: string | undefined;
  const listen = (line: string): void => {
    complaint ??= COMPLAINT.exec(line)?.[1]?.split('%0A')[0];
  };
  clientOutput.on('line', listen);
  try {
    return { value: await call(), complaint };
  } finally {
    clientOutput.off('line', listen);
  }
}
