import { randomUUID } from 'node:crypto';
import { copyFileSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import client, { type FindOptions, GHESNotSupportedError, NetworkError } from '@actions/artifact';
import { messageOf } from '../../base/errors.js';
import { unpackReports } from './unpack.js';

/** The client retries a 5xx itself, but not a broken connection. */
const RETRY_WAITS_MS = [1000, 3000];

/** An artifact of a workflow run. After a re-run, several share a name. */
export interface StoredArtifact {
  id: number;
  name: string;
  size: number;
  digest?: string | undefined;
}

/** Which workflow run to look in: this one, unless `findBy` names another. */
export type RunToSearch = FindOptions;

/** Files to keep as an artifact. */
export interface Upload {
  name: string;
  /** Whether it may have another name, if this one is taken. */
  mayRename: boolean;
  folder: string;
  files: string[];
  retentionDays: number | undefined;
  /** To upload one file as it is: a folder for a copy of it, since the client names the artifact after the file. */
  unzippedVia?: string;
}

/** How an upload ended, if not with an error. */
export type Uploaded =
  { kind: 'uploaded'; id: number; name: string } | { kind: 'name-taken' } | { kind: 'unsupported' };

/** Uploads files. */
export async function upload(request: Upload): Promise<Uploaded> {
  const { name, mayRename, folder, files, retentionDays, unzippedVia } = request;
  // GitHub's times are in whole seconds.
  const since = Date.now() - 1000;
  const send = async (): Promise<number> => {
    try {
      if (!unzippedVia) return (await client.uploadArtifact(name, files, folder, { retentionDays })).id ?? 0;
      const copy = join(unzippedVia, name);
      copyFileSync(files[0] ?? '', copy);
      return (await client.uploadArtifact(name, [copy], unzippedVia, { retentionDays, skipArchive: true })).id ?? 0;
    } catch (error) {
      const id = messageOf(error).includes('FinalizeArtifact') ? await idOfNew(name, since) : undefined;
      if (id === undefined) throw error;
      return id;
    }
  };
  try {
    return { kind: 'uploaded', id: await despiteResets(send), name };
  } catch (error) {
    if (error instanceof GHESNotSupportedError) return { kind: 'unsupported' };
    if (!messageOf(error).includes('(409)')) throw error;
    if (!mayRename) return { kind: 'name-taken' };
    const extension = unzippedVia ? extname(name) : '';
    return upload({
      ...request,
      name: `${basename(name, extension)}-${randomUUID().slice(0, 8)}${extension}`,
      mayRename: false,
    });
  }
}

/** Every artifact of a workflow run, from all its attempts. */
export async function list(run: RunToSearch): Promise<StoredArtifact[]> {
  const { artifacts } = await despiteResets(() => client.listArtifacts({ ...run, latest: false }));
  return artifacts.map(({ id, name, size, digest }) => ({ id, name, size, digest }));
}

/** Fetches an artifact's reports into `folder`, as `unpackReports` does. */
export async function download(
  { id, digest }: StoredArtifact,
  folder: string,
  run: RunToSearch,
): ReturnType<typeof unpackReports> {
  const path = join(folder, 'download');
  mkdirSync(path, { recursive: true });
  try {
    // The client would unpack whatever is there, at any size.
    const request = { ...run, path, skipDecompress: true, ...(digest && { expectedHash: digest }) };
    const { digestMismatch } = await despiteResets(() => client.downloadArtifact(id, request));
    if (digestMismatch) throw new Error('its download does not match its digest');
    return await unpackReports(join(path, readdirSync(path)[0] ?? ''), folder);
  } catch (error) {
    // What came out of it counts towards no limit.
    rmSync(folder, { recursive: true, force: true });
    throw error;
  } finally {
    rmSync(path, { recursive: true, force: true });
  }
}

/** An upload whose last step failed may be there all the same. */
async function idOfNew(name: string, since: number): Promise<number | undefined> {
  const { artifacts } = await client.listArtifacts();
  return artifacts.find((artifact) => artifact.name === name && Number(artifact.createdAt) >= since)?.id;
}

async function despiteResets<Value>(call: () => Promise<Value>): Promise<Value> {
  for (const waitMs of RETRY_WAITS_MS) {
    try {
      return await call();
    } catch (error) {
      if (!NetworkError.isNetworkErrorCode(/Unable to make request: (\w+)/.exec(messageOf(error))?.[1])) throw error;
      await sleep(waitMs);
    }
  }
  return call();
}
