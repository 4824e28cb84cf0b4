import type { Frame, Scope } from '../scope.js';
import { matchShort, type Trace } from './trace.js';

/** A place that a line of text names. */
export interface Mention {
  frame: Frame;
  /** The line without the place. */
  rest: string;
  /** Whether the line says that something failed. */
  isFailure: boolean;
  /** Whether the place starts the line, or follows a word such as `at`. */
  isProminent: boolean;
}

/** What follows a path: `:12`, `:12:5`, `(12)`, ` line 12`, `, line 12`, `: line 12`, ` at line 12`, `: 12:`, ` (12):`. */
const LINE_NUMBER =
  /(?<=[\w'"])(?::(\d+)(?::\d+)?|\((\d+)(?:,\d+)?\)|[:,]? (?:at |on )?line:? (\d+)|: (\d+)(?=:)| \((\d+)\)(?=:))(?!\w)/g;
const BEFORE_PATH = /[\s:(['"`=@]/;
const LEADS_TO_PLACE = /(?:^|\b(?:at|in|file|from|location|source|after)|[([@]|---)[\s:'"]{0,4}$/i;
const FAILURE = /error|fail|assert|expect|exception|panic|fatal|abort|died|mismatch|signal|timed out/i;
const VALUE = /^\s*(?:got|have|want|wanted|expected|actual|found|received|output|stdout|stderr)\s*:/i;
/** A shell counts the lines of an `eval` from its own start. */
const NO_PLACE = /\bwarning:|: eval: /i;
const FILE_LABEL = /^\s*(?:source[ _-])?file(?:name)? *[:=] *['"]?([^'"]+)['"]?$/i;
const LINE_LABEL = /^\s*(?:source[ _-])?line *[:=] *(\d+)$/i;
const LONGEST_LINE = 1000;
const MOST_WORDS = 8;
const MOST_NUMBERS = 4;
const MOST_LINES = 100;

/** Whether some text has a word for failing. */
export function speaksOfFailure(text: string): boolean {
  return FAILURE.test(text.slice(0, 2 * LONGEST_LINE));
}

/** The first place in the project that a line names, as `FILE:LINE` or in one of its many variants. */
export function mentionIn(line: string, scope: Scope): Mention | undefined {
  const text = line.slice(0, LONGEST_LINE);
  let tried = 0;
  for (const number of text.matchAll(LINE_NUMBER)) {
    if (tried++ === MOST_NUMBERS || VALUE.test(text) || NO_PLACE.test(text)) break;
    const head = text.slice(0, number.index).replace(/['"]$/, '');
    for (const start of pathStartsIn(head)) {
      const [frame] = scope.frameAt(head.slice(start), number.slice(1).find(Boolean));
      if (!frame) continue;
      const lead = head.slice(0, start);
      const tail = line.slice(number.index + number[0].length);
      const isFailure = speaksOfFailure(lead + tail);
      return { frame, rest: joinAround(lead, tail), isFailure, isProminent: LEADS_TO_PLACE.test(lead.trim()) };
    }
  }
  return undefined;
}

/**
 * Where a path that ends the text may start, the longest first, as it can hold blanks. It never starts after a
 * folder's name, where it would be the end of some other path.
 */
function pathStartsIn(text: string): number[] {
  if (!/[./\\]/.test(text)) return [];
  const starts = [0];
  for (let index = 0; index < text.length - 1; index++) {
    const character = text.charAt(index);
    const isDrive = character === ':' && /(?:^|\W)[a-z]$/i.test(text.slice(Math.max(index - 2, 0), index));
    if (BEFORE_PATH.test(character) && !isDrive && text[index + 1] !== ' ') starts.push(index + 1);
  }
  let floor = 0;
  const plausible = starts.filter((start) => {
    if (/(?::|: |\(| at | in )$/.test(text.slice(Math.max(start - 4, 0), start))) floor = start;
    return !/[/\\]/.test(text.slice(floor, start));
  });
  return plausible.slice(-MOST_WORDS);
}

function joinAround(lead: string, tail: string): string {
  const before = lead
    .trim()
    .replace(/(?:^|\s)(?:at|in|file)$|[:(['"]$/i, '')
    .trimEnd();
  const after = tail.replace(/^[:.,)\]]+/, '').trim();
  return before && after ? `${before}: ${after}` : before + after;
}

/** A line for the file, and the next for the number. */
function readLabelledPlace(lines: readonly string[], scope: Scope): Trace | undefined {
  const index = lines.findIndex((line) => LINE_LABEL.test(line));
  const [file, number] = [matchShort(FILE_LABEL, lines[index - 1] ?? ''), LINE_LABEL.exec(lines[index] ?? '')];
  const frames = scope.frameAt(file?.[1], number?.[1]);
  return frames.some(({ file }) => scope.isTestCode(file))
    ? { frames, remarks: lines.toSpliced(index - 1, 2) }
    : undefined;
}

/**
 * `FILE:LINE:` and its variants in free text.
 * @param logsPlaces whether passing tests print places too, so that only one which speaks of failing counts
 */
export function readMentions(lines: readonly string[], scope: Scope, logsPlaces = false): Trace | undefined {
  const labelled = readLabelledPlace(lines, scope);
  if (labelled) return labelled;
  const mentions = lines.flatMap((line, index) => {
    const isNearAnEnd = index < MOST_LINES || index >= lines.length - MOST_LINES;
    // sharness echoes the test's code after a tab.
    const mention = isNearAnEnd && !line.startsWith('\t') ? mentionIn(line, scope) : undefined;
    if (!mention) return [];
    const isLikely = !logsPlaces && mention.isProminent && scope.isTestCode(mention.frame.file);
    return mention.isFailure || isLikely ? [{ ...mention, index }] : [];
  });
  const rank = ({ frame, isFailure, isProminent }: Mention): number =>
    (frame.file === scope.testFile ? 4 : 0) + (isFailure ? 2 : 0) + (isProminent ? 1 : 0);
  const [best] = mentions.sort((one, other) => rank(other) - rank(one));
  return best && { frames: [best.frame], remarks: lines.with(best.index, best.rest) };
}
