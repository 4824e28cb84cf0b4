import { type ComparedLine, compareChange, compareMessage } from '../../findings/differences.js';
import { html, type Markup } from '../markup.js';

/** A failure's message, with the values or the diff at its start in colour. */
export function showMessage(message: string): Markup {
  return showLines(compareMessage(message));
}

/** A change to the code, in lines that start with `-`, `+` or `@@`. */
export function showChange(lines: readonly string[]): Markup {
  return showLines(compareChange(lines));
}

function showLines(lines: readonly ComparedLine[]): Markup {
  const shown = lines.map(({ role, lead, pieces }) => {
    const text = pieces.map((piece) => (piece.isMarked ? html`<mark>${piece.text}</mark>` : piece.text));
    return role === 'plain'
      ? html`${text}${'\n'}`
      : html`<span class="${role}"><span class="lead">${lead}</span>${text}${'\n'}</span>`;
  });
  return html`<pre class="diff">${shown}</pre>`;
}
