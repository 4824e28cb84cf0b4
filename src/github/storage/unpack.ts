import { createReadStream, createWriteStream, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Transform } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import unzip, { type Entry } from 'unzip-stream';
import { FOLDER_FILES } from '../../report/format-names.js';
import { ARTIFACT_LIMITS } from './artifact-limits.js';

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
  const paths = new Map<string, string>();
  const copies: Promise<void>[] = [];
  const parser = unzip.Parse();
  let bytes = 0;
  let entries = 0;

  const meter = (): Transform =>
    new Transform({
      transform(chunk: Buffer, _encoding, done): void {
        bytes += chunk.length;
        done(
          bytes > ARTIFACT_LIMITS.bytes ? new Error(`it unpacks to over ${ARTIFACT_LIMITS.bytes} bytes`) : null,
          chunk,
        );
      },
    });

  const take = async (entry: Entry): Promise<void> => {
    if (++entries > ARTIFACT_LIMITS.entries) throw new Error(`it has over ${ARTIFACT_LIMITS.entries} files`);
    const [name, subfolder = '', ...deeper] = entry.path.split('/').reverse();
    const file = deeper.length === 0 && WANTED.find((wanted) => wanted === name);
    if (!file) return void entry.resume();
    const folder = paths.get(subfolder) ?? join(target, String(paths.size));
    paths.set(subfolder, folder);
    mkdirSync(folder, { recursive: true });
    await pipeline(entry, meter(), createWriteStream(join(folder, file), { flags: 'wx' }));
  };

  parser.on('data', (entry: Entry) =>
    copies.push(take(entry).catch((error: Error) => void parser.emit('error', error))),
  );
  await new Promise((resolve, reject) => {
    parser.on('error', reject).on('end', () => Promise.all(copies).then(resolve));
    createReadStream(archive).on('error', reject).pipe(parser);
  });
  return { folders: Array.from(paths, ([subfolder, path]) => ({ path, subfolder })), bytes };
}
