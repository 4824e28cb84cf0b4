/** Stands wherever text was cut to a limit. */
export const CUT_MARK = '[… cut]';
const CUT_MARK_BYTES = Buffer.byteLength(CUT_MARK);

// CSI, OSC and character-set sequences. No part may cross an ESC, so matching stays linear on any input.
const TERMINAL_CODE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|[()][0-~])/g;
const UNPRINTABLE = /[\0-\x08\x0b-\x1f\x7f\ufffe\uffff\p{Surrogate}]/gu;
const CONTROL_PICTURES = 0x2400;

/** Removes colours and other terminal codes. */
export function stripColour(text: string): string {
  return text.includes('\x1b') ? text.replace(TERMINAL_CODE, '') : text;
}

/** Gives control characters (but tab and LF) their Unicode picture, and what is no character at all `�`. */
export function showUnprintable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0);
    if (code < 0x20) return String.fromCharCode(CONTROL_PICTURES + code);
    return code === 0x7f ? '␡' : '\ufffd';
  });
}

/** The largest offset up to `offset` at which a UTF-8 character starts. */
export function characterStart(bytes: Uint8Array, offset: number): number {
  let start = offset;
  while (start > 0 && offset - start < 3 && ((bytes[start] ?? 0) & 0xc0) === 0x80) start--;
  return start;
}

/** Cuts text to at most `maxBytes` of UTF-8, between characters, ending it with the mark. */
export function cutText(text: string, maxBytes: number): string {
  if (text.length * 3 <= maxBytes) return text;
  const bytes = Buffer.from(text.slice(0, maxBytes + 1));
  if (bytes.length <= maxBytes) return text;
  if (maxBytes < CUT_MARK_BYTES) return '';
  return bytes.toString('utf8', 0, characterStart(bytes, maxBytes - CUT_MARK_BYTES)) + CUT_MARK;
}

/** A copy to keep. V8 makes a substring a view, which would hold the whole chunk that it was read from in memory. */
export function detach(text: string): string {
  return Buffer.from(text, 'utf16le').toString('utf16le');
}

/** `text.trim()`, but quicker where there is nothing to trim. */
export function trimmed(text: string): string {
  const first = text.charCodeAt(0);
  const last = text.charCodeAt(text.length - 1);
  return first > 0x20 && first < 0x7f && last > 0x20 && last < 0x7f ? text : text.trim();
}

/** The number of leading spaces. */
export function indentOf(line: string): number {
  let indent = 0;
  while (line.charCodeAt(indent) === 0x20) indent++;
  return indent;
}

/** `1 test`, `2 tests`. */
export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Text as a pattern that matches just it, outside a character class. */
export function escapeRegExp(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}
