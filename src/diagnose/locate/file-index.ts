import { type Dirent, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { isDependency } from './printed-paths.js';

const MOST_ENTRIES = 200_000;

/** The project's files by name, for paths that lead to none from here. The folders are read at the first question. */
export class FileIndex {
  readonly #root: string;
  #byName: Map<string, string[]> | undefined;

  constructor(root: string) {
    this.#root = root;
  }

  /** The paths from the root that end with some whole segments. */
  endingWith(ending: string): string[] {
    const name = posix.basename(ending);
    if (!/.\.[a-z]\w*$/i.test(name)) return [];
    this.#byName ??= this.#read();
    return this.#byName.get(name)?.filter((file) => endsWithSegments(file, ending)) ?? [];
  }

  /** Every file that has some kind of name. */
  matching(name: RegExp): string[] {
    this.#byName ??= this.#read();
    return [...this.#byName].flatMap(([each, files]) => (name.test(each) ? files : []));
  }

  #read(): Map<string, string[]> {
    const byName = new Map<string, string[]>();
    const folders = [''];
    let entries = 0;
    for (const folder of folders) {
      for (const entry of entriesOf(join(this.#root, folder))) {
        // In part of a checkout, a name could seem to be the only one.
        if (++entries > MOST_ENTRIES) return new Map();
        const path = folder + entry.name;
        if (entry.isDirectory() && entry.name !== '.build' && !isDependency(`${path}/`)) folders.push(`${path}/`);
        if (entry.isFile() && !byName.get(entry.name)?.push(path)) byName.set(entry.name, [path]);
      }
    }
    return byName;
  }
}

/** Whether a path is another, or ends with it after a `/`. */
export function endsWithSegments(path: string, ending: string): boolean {
  return path === ending || path.endsWith(`/${ending}`);
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
