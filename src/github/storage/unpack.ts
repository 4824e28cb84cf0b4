import { createWriteStream, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { FOLDER_FILES } from '../../report/format-names.js';
import { ARTIFACT_LIMITS } from './artifact-limits.js';
import { listZip } from './zip.js';

const WANTED: readonly string[] = [FOLDER_FILES.json, FOLDER_FILES.tap];

/** A report folder that was in an archive. */
export interface UnpackedFolder {
  path: string;
  /** Its name there; empty for the archive's top. */
  subfolder: string;
}

/**
 * Takes the files that a merge reads out of a zip archive, from its top or one folder down. The archive may be a
 * stranger's: none of its names becomes part of a path, no link is made, and what comes out is limited.
 */
export async function unpackReports(
  archive: string,
  target: string,
): Promise<{ folders: UnpackedFolder[]; bytes: number }> {
  const entries = await listZip(archive);
  if (entries.length > ARTIFACT_LIMITS.entries) throw new Error(`it has over ${ARTIFACT_LIMITS.entries} files`);
  const paths = new Map<string, string>();
  let bytes = 0;
  // The sizes that an archive states need not be true.
  async function* meter(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      bytes += chunk.length;
      if (bytes > ARTIFACT_LIMITS.bytes) throw new Error(`it unpacks to over ${ARTIFACT_LIMITS.bytes} bytes`);
      yield chunk;
    }
  }

  for (const entry of entries) {
    const [name, subfolder = '', ...deeper] = entry.name.split('/').reverse();
    const file = deeper.length === 0 && WANTED.find((wanted) => wanted === name);
    if (!file) continue;
    const folder = paths.get(subfolder) ?? join(target, String(paths.size));
    paths.set(subfolder, folder);
    mkdirSync(folder, { recursive: true });
    await pipeline(await entry.open(), meter, createWriteStream(join(folder, file)));
  }
  return { folders: Array.from(paths, ([subfolder, path]) => ({ path, subfolder })), bytes };
}
