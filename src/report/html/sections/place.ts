import { encodePath } from '../../markdown/escape.js';
import { html, type Markup } from '../markup.js';

/** A file, or lines of it, as a link to the repository if its address is known. */
export function showPlace(sourceUrl: string | undefined, file: string, line: number | null = null, end = line): Markup {
  const label = line === null ? file : `${file}:${line}${end === line ? '' : `-${end}`}`;
  const anchor = line === null ? '' : `#L${line}${end === line ? '' : `-L${end}`}`;
  // A merged report may be a stranger's, and must not link out of the repository.
  const isInside = file.split('/').every((segment) => segment !== '' && segment !== '..');
  return sourceUrl && isInside
    ? html`<a class="place" href="${sourceUrl}/${encodePath(file)}${anchor}">${label}</a>`
    : html`<span class="place">${label}</span>`;
}
