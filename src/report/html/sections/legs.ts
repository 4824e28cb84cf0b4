import { groupBy } from '../../findings/findings.js';
import { formatDuration } from '../../markdown/headline.js';
import type { FileReport } from '../../report.js';
import { type Fragment, fitting, html, leftOut, type Markup, statusMark } from '../markup.js';
import type { Subject } from '../subject.js';
import { describeRuns, statusesIn, worstFirst, worstOf } from './file-tree.js';

/** In a suite of more files, those that did the same on all legs, and did not fail, are left to the tree. */
const FEW_FILES = 30;
const MOST_LEGS = 50;

/** After a merge: the legs as columns, and the files that fail or differ as rows. */
export function showLegs({ report, files, fileIds }: Subject, bytes: number): Fragment {
  const all = groupBy(report.files, ({ leg }) => leg);
  if (all.length < 2) return undefined;
  const legs = all.slice(0, MOST_LEGS);
  const isTelling = (runs: readonly FileReport[]): boolean =>
    runs.length < all.length ||
    !['passed', 'skipped'].includes(worstOf(runs)) ||
    new Set(runs.map((run) => describeRuns([run]))).size > 1;
  const chosen = worstFirst(files.length <= FEW_FILES ? files : files.filter(({ runs }) => isTelling(runs)));
  const rows = fitting(chosen, bytes, (file) => {
    const cells = legs.map(([{ leg }]) => showCell(file.runs.filter((run) => run.leg === leg)));
    return html`<tr data-path="${file.name}" data-has="${statusesIn(file).join(' ')}">
      <th scope="row"><a href="#${fileIds.get(file.name)}">${file.name}</a></th>${cells}
    </tr>`;
  });
  const alike = files.length - chosen.length;
  return html`<section id="legs">
    <h2>Legs</h2>
    <div class="scroll" tabindex="0" role="region" aria-label="Files by leg"><table>
      <thead>
        <tr><td></td>${legs.map(([{ leg }]) => html`<th scope="col">${leg}</th>`)}</tr>
        <tr><th scope="row">All files</th>${legs.map(showCell)}</tr>
      </thead>
      <tbody>${[...rows.values()]}</tbody>
    </table></div>
    ${alike > 0 && html`<p class="note">Files that did the same on every leg, and did not fail: ${alike}.</p>`}
    ${leftOut(chosen.length - rows.size, 'row')}${leftOut(all.length - legs.length, 'leg')}
  </section>`;
}

function showCell(runs: readonly FileReport[]): Markup {
  if (runs.length === 0) return html`<td class="note">not on this leg</td>`;
  const time = formatDuration(runs.reduce((sum, run) => sum + run.durationMs, 0));
  return html`<td>${statusMark(worstOf(runs))}${describeRuns(runs)} <time>${time}</time></td>`;
}
