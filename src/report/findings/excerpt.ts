import { CUT_MARK, characterStart, cutText, showUnprintable, stripColour } from '../../base/text.js';

/** How much of a text to show. */
export interface Extent {
  lines: number;
  bytes: number;
}

/** Text as a reader can see it: no colour codes, and a picture for each control character but tab and LF. */
export function visible(text: string): string {
  return showUnprintable(stripColour(text).replaceAll('\r\n', '\n'));
}

/** The same on one line. */
export function visibleLine(text: string): string {
  return visible(text).replaceAll('\n', '␊');
}

/** The start of a text, marked if there is more. */
export function headOf(text: string, extent: Extent): string {
  const lines = text.split('\n', extent.lines + 2);
  // The mark takes a line, so one line too many may as well stay.
  const head = lines.length > extent.lines + 1 ? [...lines.slice(0, extent.lines), CUT_MARK].join('\n') : text;
  return cutText(head, extent.bytes);
}

/** The end of a text, marked if there is more. */
export function tailOf(text: string, extent: Extent): string {
  const bytes = Buffer.from(text);
  const start = characterStart(bytes, Math.max(0, bytes.length - extent.bytes));
  const lines = bytes.toString('utf8', start).split('\n');
  if (start === 0 && lines.length <= extent.lines + 1) return text;
  return [CUT_MARK, ...lines.slice(-extent.lines)].join('\n');
}
