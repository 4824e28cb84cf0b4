import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { CACHED_FILE, type Restored } from './cache-entry.js';
import { storageEnvironment } from './environment.js';
import { kindOfTar } from './plain-tar.js';
import type { Storage } from './storage.js';

const LOOK_UP = '/twirp/github.actions.results.api.v1.CacheService/GetCacheEntryDownloadURL';
const TIMEOUT_MS = 3000;
const TEXT_BYTES = 16 * 1024 * 1024;

const run = promisify(execFile);

/**
 * Reads the newest entry as `restore` in cache.ts does, but without the 3.5 MB of `@actions/cache`, since the first
 * test may be waiting for it. It knows only the plainest case: where it throws, ask the client.
 */
export async function peekAtCache(prefix: string, { folder, env }: Storage): Promise<Restored> {
  const hasProxy = Boolean(env.https_proxy || env.HTTPS_PROXY || env.http_proxy || env.HTTP_PROXY);
  const mayRead = ['', 'read', 'write'].includes(env.ACTIONS_CACHE_MODE ?? '');
  if (!env.ACTIONS_CACHE_SERVICE_V2 || hasProxy || !mayRead || process.platform === 'win32') {
    throw new Error('This runner needs the client.');
  }
  const { version, extract } = await entryFormat();
  const answer = await request(new URL(LOOK_UP, env.ACTIONS_RESULTS_URL), {
    method: 'POST',
    headers: { authorization: `Bearer ${env.ACTIONS_RUNTIME_TOKEN}`, 'content-type': 'application/json' },
    body: JSON.stringify({ key: prefix, restore_keys: [prefix], version }),
  });
  const entry = (await answer.json()) as { ok?: boolean; signed_download_url?: string };
  if (!entry.ok) return { kind: 'missing' };
  const archive = join(folder, 'history.archive');
  writeFileSync(archive, Buffer.from(await (await request(new URL(entry.signed_download_url ?? ''))).arrayBuffer()));
  const options = { env: storageEnvironment(env, folder), maxBuffer: TEXT_BYTES, timeout: TIMEOUT_MS };
  const { stdout } = await run('tar', [extract, archive, CACHED_FILE], options);
  return { kind: 'found', text: stdout };
}

async function request(url: URL, init: RequestInit = {}): Promise<Response> {
  const response = await fetch(url, { ...init, signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (!response.ok) throw new Error(`The cache answered ${response.status}.`);
  return response;
}

/** The client files an entry under a digest of its paths and its compression. */
async function entryFormat(): Promise<{ version: string; extract: string }> {
  const hasZstd = run('zstd', ['--quiet', '--version']).then(Boolean, () => false);
  const tar = await kindOfTar();
  if (tar === 'missing') throw new Error('There is no tar.');
  const compression = tar === 'full' && (await hasZstd) ? 'zstd-without-long' : 'gzip';
  const version = createHash('sha256').update(`${CACHED_FILE}|${compression}|1.0`).digest('hex');
  // BusyBox may be built not to tell the compression by itself.
  return { version, extract: tar === 'plain' ? '-xzOf' : '-xOf' };
}
