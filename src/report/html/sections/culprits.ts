import { culpritsOf } from '../../findings/culprits.js';
import { type Extent, headOf } from '../../findings/excerpt.js';
import { type Fragment, fitting, html, leftOut } from '../markup.js';
import { culpritId, type Subject } from '../subject.js';
import { showChange } from './diff.js';
import { showPlace } from './place.js';

const CHANGE: Extent = { lines: 200, bytes: 10_000 };
const MOST_PLACES = 20;

/** The changes without which failures were seen to pass. */
export function showCulprits({ report, sourceUrl }: Subject, bytes: number): Fragment {
  const culprits = culpritsOf(report);
  const shown = fitting(culprits.entries(), bytes, ([index, { headline, changes, diff, caveat, patch }]) => {
    const places = changes
      .slice(0, MOST_PLACES)
      .map((each) => showPlace(sourceUrl, each.file, each.startLine, each.endLine));
    const applies =
      !report.culprits?.[index]?.isPatchAltered && headOf(patch, CHANGE) === patch && !patch.includes('\r');
    return html`<article class="culprit" id="${culpritId(index)}">
      <h3>${headline}</h3>
      <p class="where">${places}${changes.length > MOST_PLACES && 'and more'}</p>
      ${diff.length > 0 && showChange(headOf(diff.join('\n'), CHANGE).split('\n'))}
      ${caveat && html`<p>${caveat}</p>`}
      ${
        applies &&
        html`<details class="fold"><summary>The patch that undoes it, for git apply</summary>
          <div class="command"><pre>${patch}</pre><button type="button" class="copy" aria-label="Copy the patch">Copy</button></div>
        </details>`
      }
    </article>`;
  });
  return (
    culprits.length > 0 &&
    html`<section id="culprits">
      <h2>${culprits.length === 1 ? 'Culprit' : 'Culprits'}</h2>${[...shown.values()]}${leftOut(culprits.length - shown.size, 'culprit')}
    </section>`
  );
}
