import { cutText, plural, stripColour } from '../../base/text.js';
import { readLine } from '../../tap/grammar.js';
import { linesOf, type Replayable } from '../../tap/lines.js';

const LINE_BYTES = 2000;
const LAST_LINES = 20;
const LINES_PER_FAILURE = 60;
const LATEST_TAP = 14;

interface Line {
  number: number;
  text: string;
}

/**
 * A test's standard output within about `characters`: all of it, or else its failures with what follows each, and its
 * end.
 */
export function excerptOfTap(output: Replayable, characters: number): string {
  let linesLeft = 0;
  return excerpt(output, characters, (line) => {
    const text = stripColour(line).trimStart();
    const result = readLine(line, text, 0, LATEST_TAP);
    if (result.type === 'test' || result.type === 'bailout')
      linesLeft = result.type === 'test' && result.isOk ? 0 : LINES_PER_FAILURE;
    return linesLeft-- > 0;
  });
}

/** Other output within about `characters`: its start and its end. */
export function excerptOfText(output: Replayable, characters: number): string {
  return excerpt(output, characters, () => true);
}

function excerpt(output: Replayable, characters: number, matters: (line: string) => boolean): string {
  const whole = new FittingLines(characters);
  const important = new FittingLines(characters);
  const last: Line[] = [];
  let number = 0;
  for (const text of linesOf(output())) {
    const line = { number: ++number, text: cutText(text, LINE_BYTES) };
    whole.offer(line);
    if (!important.isFull && matters(line.text)) important.offer(line);
    last[number % LAST_LINES] = line;
  }
  if (!whole.isFull) return join(whole.lines);

  const end = new FittingLines(Math.max(LINE_BYTES, characters / 4));
  const after = important.lines.at(-1)?.number ?? 0;
  const unshown = last.filter((line) => line.number > after).sort((one, other) => other.number - one.number);
  for (const line of unshown) end.offer(line);
  return join([...important.lines, ...end.lines.reverse()]);
}

/** Takes lines until one does not fit. */
class FittingLines {
  readonly lines: Line[] = [];

  constructor(private room: number) {}

  get isFull(): boolean {
    return this.room < 0;
  }

  offer(line: Line): void {
    if (this.isFull) return;
    this.room -= line.text.length + 1;
    if (this.room >= 0 || this.lines.length === 0) this.lines.push(line);
  }
}

function join(lines: readonly Line[]): string {
  const texts = lines.flatMap(({ number, text }, index) => {
    const skipped = number - (lines[index - 1]?.number ?? 0) - 1;
    return skipped > 0 ? [`[… ${plural(skipped, 'line')} left out]`, text] : [text];
  });
  return texts.join('\n');
}
