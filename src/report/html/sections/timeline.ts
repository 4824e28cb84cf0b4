import { plural } from '../../../base/text.js';
import { groupBy } from '../../findings/findings.js';
import { formatDuration } from '../../markdown/headline.js';
import { type AttemptSpan, type FileReport, labelOf } from '../../report.js';
import { type Fragment, fitting, html, leftOut, type Markup } from '../markup.js';
import type { Subject } from '../subject.js';

/** As shares of the width: passing files below the first are drawn as one, and those above the second are labelled. */
const [NARROW, WIDE] = [0.003, 0.04];
const LONGEST_LISTED = 5;
const TICKS = [0, 0.25, 0.5, 0.75, 1];

interface Bar extends AttemptSpan {
  file: FileReport;
  status: string;
  /** How many attempts it stands for. */
  count: number;
}

const endOf = ({ startMs, durationMs }: AttemptSpan): number => startMs + durationMs;
const lastEndOf = (bars: readonly Bar[]): number => bars.reduce((last, bar) => Math.max(last, endOf(bar)), 1);
const busyTimeOf = (bars: readonly Bar[]): number => bars.reduce((sum, bar) => sum + bar.durationMs, 0);
const percent = (share: number, digits = 0): string => `${Number((100 * share).toFixed(digits))}%`;

/** Which job ran which file when. After a merge, each part has lanes of its own, from its own start. */
export function showTimeline({ report, fileIds }: Subject, bytes: number): Fragment {
  const bars = report.files.flatMap(barsOf);
  if (bars.length === 0) return undefined;
  const whole = lastEndOf(bars);
  const longest = bars.toSorted((one, other) => other.durationMs - one.durationMs).slice(0, LONGEST_LISTED);

  const showBar = (bar: Bar): Markup => {
    const { file, status, count, startMs, durationMs } = bar;
    const what = count > 1 ? plural(count, 'short file') : `${file.name}, ${status}`;
    const [x, width] = [percent(startMs / whole, 2), percent(Math.max(durationMs / whole, NARROW / 2), 2)];
    const label =
      count === 1 && durationMs / whole > WIDE && html`<text x="5" y="50%">${file.name.split('/').at(-1)}</text>`;
    const box = html`<svg class="${status}${bar === longest[0] && ' longest'}" x="${x}" width="${width}">
      <title>${what}: ${formatDuration(durationMs)}, from ${formatDuration(startMs)}</title><rect width="100%" height="100%"/>${label}
    </svg>`;
    return count > 1 ? box : html`<a href="#${fileIds.get(file.name)}" tabindex="-1">${box}</a>`;
  };
  const parts = groupBy(bars, ({ file }) => file.part);
  const lanes = parts.flatMap((own) => {
    const slots = groupBy(own, ({ slot }) => slot).sort(([one], [other]) => one.slot - other.slot);
    const busy = percent(Math.min(1, busyTimeOf(own) / (slots.length * lastEndOf(own))));
    const name = report.origin.parts?.[own[0].file.part ?? -1]?.name;
    const heading = html`<p class="part">
      ${name && html`<b>${name}</b>: `}${plural(slots.length, 'job')}, busy for ${busy} of ${formatDuration(lastEndOf(own))}
    </p>`;
    return slots.map((slot, index) => ({ slot, heading: index === 0 && heading }));
  });
  const shown = fitting(lanes, bytes, ({ slot, heading }) => {
    const label = `Job ${slot[0].slot + 1}`;
    return html`${heading}<div class="lane">
      <span>${label}</span>
      <svg role="img" aria-label="${label}: ${plural(slot.length, 'attempt')} in ${formatDuration(busyTimeOf(slot))}">
        ${joinNarrow(slot, NARROW * whole).map(showBar)}
      </svg>
    </div>`;
  });
  const list = longest.map(
    ({ file, durationMs }) => html`<li>
      <a href="#${fileIds.get(file.name)}">${labelOf(file)}</a> <time>${formatDuration(durationMs)}, ${percent(durationMs / whole)} of the run</time>
    </li>`,
  );
  return html`<section id="timeline">
    <h2>Timeline</h2>
    <div class="chart">
      ${[...shown.values()]}
      <div class="lane" aria-hidden="true"><span></span><div class="axis">${TICKS.map((share) => html`<span>${formatDuration(share * whole)}</span>`)}</div></div>
    </div>
    ${leftOut(lanes.length - shown.size, 'job')}
    <p class="note">Hatched time is idle. The long pole is outlined: more jobs cannot make a run shorter than its longest file.</p>
    <h3>The longest</h3><ol>${list}</ol>
  </section>`;
}

/** An attempt that another followed had failed. */
function barsOf(file: FileReport): Bar[] {
  const { timeline = [] } = file;
  return timeline.map((span, index) => ({
    ...span,
    file,
    status: index === timeline.length - 1 ? file.status : 'failed',
    count: 1,
  }));
}

function joinNarrow(lane: readonly Bar[], narrowMs: number): Bar[] {
  const joined: Bar[] = [];
  const isMinor = (bar: Bar): boolean => bar.status === 'passed' && (bar.count > 1 || bar.durationMs < narrowMs);
  for (const bar of lane.toSorted((one, other) => one.startMs - other.startMs)) {
    const last = joined.at(-1);
    if (last && isMinor(last) && isMinor(bar) && bar.startMs - endOf(last) < narrowMs) {
      joined[joined.length - 1] = { ...last, durationMs: endOf(bar) - last.startMs, count: last.count + 1 };
    } else joined.push(bar);
  }
  return joined;
}
