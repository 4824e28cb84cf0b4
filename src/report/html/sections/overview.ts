import { headline } from '../../markdown/headline.js';
import { type Fragment, fitting, html, leftOut, type Markup } from '../markup.js';
import type { Subject } from '../subject.js';
import { statusesIn } from './file-tree.js';

const FILTERS = {
  failed: 'Failed',
  flaky: 'Flaky',
  'not-run': 'Not run',
  passed: 'Passed',
  skipped: 'Skipped',
  todo: 'Todo',
};

/** The verdict and the totals. */
export function showVerdict({ report }: Subject): Markup {
  const [, word, facts] = /^(\w+): (.*)/s.exec(headline(report)) ?? [];
  const { tests, ...totals } = report.totals;
  let start = 0;
  const shares = (['failed', 'todo', 'skipped', 'passed'] as const).map((outcome) => {
    // Each lies over the rest of the one before, and a single test among a million still shows.
    const x = start;
    start += totals[outcome] > 0 ? Math.max(0.5, (98.5 * totals[outcome]) / tests) : 0;
    return totals[outcome] > 0 && html`<rect class="${outcome}" x="${x.toFixed(2)}%" width="100%" height="100%"/>`;
  });
  const { commit } = report.origin;
  return html`<header class="verdict">
    <h1><span class="badge ${report.status}">${word}</span> <span>${facts}</span></h1>
    <svg class="shares" aria-hidden="true">${shares}</svg>
    <p class="note">Started ${report.startedAt.slice(0, 19).replace('T', ' ')} UTC${commit && `, on commit ${commit.slice(0, 10)}`}</p>
  </header>`;
}

/** The search, the filters, and links to the sections that there are. */
export function showToolbar({ files }: Subject, sections: Record<string, Fragment>): Markup {
  const statuses = files.flatMap(statusesIn);
  const filter = (value: string, label: string, count: number): Markup =>
    html`<label><input type="radio" name="status" value="${value}"${value === '' && html` checked`}>${label} <small>${count}</small></label>`;
  const filters = Object.entries(FILTERS).map(([value, label]) => {
    const { length } = statuses.filter((status) => status === value);
    return length > 0 && filter(value, label, length);
  });
  const links = Object.entries(sections).map(
    ([name, section]) => section && html`<a href="#${name.toLowerCase()}">${name}</a>`,
  );
  return html`<div class="toolbar">
    <nav aria-label="Sections">${links}<button type="button" id="theme" aria-label="Switch between light and dark">◐</button></nav>
    <form role="search" autocomplete="off">
      <input type="search" id="search" placeholder="Search files, tests and failures" aria-label="Search files, tests and failures">
      <fieldset><legend>Files</legend>${filter('', 'All', files.length)}${filters}</fieldset>
    </form>
  </div>`;
}

/** Sentences on the run as a whole. */
export function showSentences(kind: 'problem' | 'remark', sentences: readonly string[], bytes: number): Fragment {
  const shown = fitting(new Set(sentences), bytes, (sentence) => html`<li>${sentence}</li>`);
  return (
    sentences.length > 0 &&
    html`<ul class="${kind}s">${[...shown.values()]}</ul>${leftOut(new Set(sentences).size - shown.size, kind)}`
  );
}
