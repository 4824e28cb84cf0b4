import { createWriteStream, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { openPromise as openZip, type ZipFile } from 'yauzl';
import { messageOf } from '../../base/errors.js';
import { MERGED_FILES } from '../../report/merge/merged-files.js';
import { ARTIFACT_LIMITS } from './artifact-limits.js';

/** A report folder that was in an archive. */
export interface UnpackedFolder {
  path: string;
  /** Its name there; empty for the archive's top. */
  subfolder: string;
}

/** What came out of an archive. */
export interface Unpacked {
  folders: UnpackedFolder[];
  bytes: number;
}

/**
 * Takes the files that a merge reads out of a zip archive, from its top or one folder down. The archive may be a
 * stranger's: none of its names becomes part of a path, no link is made, and what comes out is limited.
 */
export async function unpackReports(archive: string, target: string): Promise<Unpacked> {
  // The artifact client's own library never returns from an archive that is cut short, and inflates all that it passes.
  const zip = await openZip(archive, { autoClose: false, decodeStrings: false }).catch((error: unknown) => {
    throw new Error(`it is no zip archive, or a damaged one (${messageOf(error)})`);
  });
  return takeReports(zip, target).finally(() => zip.close());
}

async function takeReports(zip: ZipFile, target: string): Promise<Unpacked> {
  if (zip.entryCount > ARTIFACT_LIMITS.entries) throw new Error(`it has over ${ARTIFACT_LIMITS.entries} files`);
  const paths = new Map<string, string>();
  let bytes = 0;
  for await (const entry of zip.eachEntry()) {
    const [name, subfolder = '', ...deeper] = entry.fileNameRaw.toString().split('/').reverse();
    const file = deeper.length === 0 && MERGED_FILES.find((wanted) => wanted === name);
    if (!file) continue;
    // The library stops at a file that is longer than it says.
    bytes += entry.uncompressedSize;
    if (bytes > ARTIFACT_LIMITS.bytes) throw new Error(`it unpacks to over ${ARTIFACT_LIMITS.bytes} bytes`);
    const folder = paths.get(subfolder) ?? join(target, String(paths.size));
    paths.set(subfolder, folder);
    mkdirSync(folder, { recursive: true });
    await pipeline(await zip.openReadStreamPromise(entry), createWriteStream(join(folder, file)));
  }
  return { folders: Array.from(paths, ([subfolder, path]) => ({ path, subfolder })), bytes };
}
