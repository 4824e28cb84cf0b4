import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

let folder: string | undefined;
let filesMade = 0;

/** Stores a script for a shell that must read it from a file. It lasts as long as we do. */
export function scriptFile(text: string, extension: string): string {
  folder ??= makeFolder();
  const path = join(folder, `${++filesMade}${extension}`);
  writeFileSync(path, text);
  return path;
}

function makeFolder(): string {
  const path = mkdtempSync(join(tmpdir(), 'tap-harness-'));
  process.once('exit', () => {
    try {
      rmSync(path, { recursive: true });
    } catch {
      // On Windows, a shell that outlives us keeps its script.
    }
  });
  return path;
}
