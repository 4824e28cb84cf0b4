import { type Failure, type SourceExcerpt, titleOf } from '../report.js';

/** What tape and `node:test` call a test without a name. */
const NO_NAME = /^(?:|\(unnamed assert\)|<anonymous>)$/;
const ROOTED = /^(?:[A-Z]:)?[/\\]/;
const GOES_ON = /(?:[,([]|[,(] *\{|=>|&&|\|\|)$/;
const CARRIES_ON = /^(?:[)\].,]|\} *[)\],]|&&|\|\||=>)/;
const LONGEST_ASSERTION = 100;

/** A failure's title for a reader. A test without a name goes by its assertion, and a linted file by its short path. */
export function captionOf({ path, name, file, source }: Pick<Failure, 'path' | 'name' | 'file' | 'source'>): string {
  if (file && ROOTED.test(name) && name.replaceAll('\\', '/').endsWith(`/${file}`)) return titleOf(path, file);
  return titleOf(path, (source && NO_NAME.test(name) && assertionIn(source)) || name);
}

/** The statement on the marked line, as far as the excerpt has it, on one line. */
function assertionIn({ lines, marked }: SourceExcerpt): string {
  const texts = lines.map((line) => line.trim());
  const isJoined = (upper: number): boolean => {
    const [above, below] = [texts[upper], texts[upper + 1]];
    return Boolean(above && below && !/^(?:#|\/\/)/.test(above) && (GOES_ON.test(above) || CARRIES_ON.test(below)));
  };
  let [first, last] = [marked, marked];
  while (!texts[first - 1]?.endsWith(';') && isJoined(first - 1)) first--;
  while (!texts[last]?.endsWith(';') && isJoined(last)) last++;
  const statement = texts.slice(first, last + 1).join(' ');
  const characters = [...statement.replace(/;(?: *(?:#|\/\/) .*)?$/, '').replace(/\s+/g, ' ')];
  if (!characters.some((character) => /\p{L}/u.test(character))) return '';
  return characters.slice(0, LONGEST_ASSERTION).join('') + (characters.length > LONGEST_ASSERTION ? '…' : '');
}
