import { split } from 'shlex';

/** A backslash that escapes nothing, and so parts folders. */
const SEPARATOR = String.raw`(?<!\\)\\[^\s'"\\]`;
const BARE_PATH = String.raw`(?<![^\s'"])[^\s'"]*?${SEPARATOR}[^\s'"]*`;
const QUOTED_PATH = String.raw`"(?:-I|[\w-]+=)?(?:[A-Za-z]:|\\\\[\w.?$-]+)${SEPARATOR}[^"]*"`;
/** A Windows path, and the other places where a backslash can stand. */
const PATH_OR_OTHER = new RegExp(String.raw`(${BARE_PATH}|${QUOTED_PATH})|'[^']*'|"(?:\\.|[^"\\])*"|\\.`, 'gs');

/** The words that a POSIX shell would see, but that on Windows a path keeps its backslashes. Throws for an open quote. */
export function splitWords(text: string, platform: NodeJS.Platform = process.platform): string[] {
  if (platform !== 'win32') return split(text);
  return split(text.replace(PATH_OR_OTHER, (whole, path) => (path ? whole.replaceAll('\\', '\\\\') : whole)));
}
