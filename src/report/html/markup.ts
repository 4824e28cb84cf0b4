import { plural, stripColour } from '../../base/text.js';
import { xmlValue } from '../formats/xml.js';

/** HTML of our own making. Any plain string is text, and is escaped. */
export class Markup {
  constructor(readonly source: string) {}
}

/** What can stand in a template. `false` and `undefined` give nothing. */
export type Fragment = Markup | string | number | false | undefined | readonly Fragment[];

/** A template whose values are escaped, alike for elements and for attributes in double quotes. */
export function html(strings: TemplateStringsArray, ...values: Fragment[]): Markup {
  // A line break in a template only lays out the code.
  const own = (index: number): string => strings[index]?.replace(/\n\s*/g, '') ?? '';
  return new Markup(values.reduce<string>((done, value, index) => done + sourceOf(value) + own(index + 1), own(0)));
}

function sourceOf(value: Fragment): string {
  if (value === false || value === undefined) return '';
  if (value instanceof Markup) return value.source;
  if (typeof value === 'object') return value.map(sourceOf).join('');
  return xmlValue(stripColour(String(value)).replaceAll('\r\n', '\n'));
}

/** Renders items in order, until one no longer fits in `bytes`. `overheadOf` gives what else each will cost. */
export function fitting<Item>(
  items: Iterable<Item>,
  bytes: number,
  render: (item: Item) => Markup,
  overheadOf?: (item: Item) => number,
): Map<Item, Markup> {
  const rendered = new Map<Item, Markup>();
  let left = bytes;
  for (const item of items) {
    const markup = render(item);
    left -= Buffer.byteLength(markup.source) + (overheadOf?.(item) ?? 0);
    if (left < 0) break;
    rendered.set(item, markup);
  }
  return rendered;
}

/** Says how many things there was no room for, if any. */
export function leftOut(count: number, noun: string): Fragment {
  return count > 0 && html`<p class="left-out">Left out for lack of room: ${plural(count, noun)}. See report.json.</p>`;
}

/** A status as a sign that does not depend on colour, with its word for screen readers. */
export function statusMark(status: string, label = status): Markup {
  return html`<i class="mark ${status}" role="img" title="${label}"></i>`;
}
