import { plural } from '../../../base/text.js';
import { type Extent, headOf } from '../../findings/excerpt.js';
import {
  describeLegs,
  type FileFindings,
  type Finding,
  groupBy,
  labelOfProblems,
  type Sighting,
  saysMoreThan,
} from '../../findings/findings.js';
import { sourceRowsOf } from '../../findings/source-excerpt.js';
import { listProblems } from '../../formats/failure-text.js';
import type { Failure, FileReport } from '../../report.js';
import { type Fragment, fitting, html, leftOut, type Markup, statusMark } from '../markup.js';
import type { Subject } from '../subject.js';
import { showMessage } from './diff.js';
import { showPlace } from './place.js';

const TEXT: Extent = { lines: 400, bytes: 16_000 };
const OPEN_IN_A_FILE = 5;
const OPEN_IN_ALL = 100;
const MOST_VARIANTS = 4;

interface Card {
  finding: Finding;
  file: FileFindings;
  status: 'failed' | 'flaky';
  /** Its place among its file's. */
  rank: number;
}

/** What went wrong, file by file. `cardIds` leads from each failure, or file with problems, to its card. */
export function showFailures(
  subject: Subject,
  bytes: number,
): { section: Fragment; cardIds: Map<Failure | FileReport, string> } {
  const cardsOf = (status: Card['status']): Card[] =>
    subject.files.flatMap((file) =>
      (status === 'failed' ? file.failing : file.flaky).map((finding, rank) => ({ finding, file, status, rank })),
    );
  const cards = [...cardsOf('failed'), ...cardsOf('flaky')];
  const cardIds = new Map<Failure | FileReport, string>();
  let count = 0;
  // Every file's first failure comes before any file's second.
  const rendered = fitting(
    cards.toSorted((one, other) => one.rank - other.rank),
    bytes,
    (card) => {
      const isOpen = card.rank < OPEN_IN_A_FILE && count < OPEN_IN_ALL;
      const own = showCard(card, `failure-${++count}`, isOpen, subject);
      return card.rank === 0 ? html`${showHead(card, subject)}${own}` : own;
    },
  );
  for (const [index, { finding }] of [...rendered.keys()].entries()) {
    for (const { source } of finding.sightings) cardIds.set(source, `failure-${index + 1}`);
  }
  const groups = groupBy(cards, ({ file, status }) => `${status} ${file.name}`).map((own) => {
    const shown = own.flatMap((card) => rendered.get(card) ?? []);
    const [{ file, status }] = own;
    const more = own.length > shown.length && html`<p class="left-out">and ${own.length - shown.length} more</p>`;
    return (
      shown.length > 0 &&
      html`<article class="trouble" data-path="${file.name}" data-has="${status}">${shown}${more}</article>`
    );
  });
  const title = cards.some(({ status }) => status === 'failed') ? 'Failures' : 'Flaky files';
  const section =
    cards.length > 0 &&
    html`<section id="failures"><h2>${title}</h2>${groups}${leftOut(cards.length - rendered.size, 'failure')}</section>`;
  return { section, cardIds };
}

function showHead({ file, status }: Card, { fileIds }: Subject): Markup {
  const runs = file.runs.filter((run) => run.status === status);
  const [{ rerun, attempts } = file.runs[0]] = runs;
  const count = status === 'failed' ? plural(file.failing.length, 'failure') : `flaky: passed on attempt ${attempts}`;
  const reasons = new Set(runs.flatMap(({ investigation }) => investigation?.reason ?? []));
  return html`<header>
    <h3><a href="#${fileIds.get(file.name)}">${file.name}</a></h3><span class="note">${count}</span>
    ${rerun && html`<p class="command"><code>${rerun}</code><button type="button" class="copy" aria-label="Copy the command">Copy</button></p>`}
    ${Array.from(reasons, (reason) => html`<p class="reason">${reason}</p>`)}
  </header>`;
}

function showCard({ finding, file, status }: Card, id: string, isOpen: boolean, subject: Subject): Markup {
  const { title, line, sightings } = finding;
  const [{ source, problems }] = sightings;
  const legs = describeLegs(sightings, file);
  const variants = groupBy(sightings, ({ message, problems }) => `${message}\0${listProblems(problems)}`);
  const cause = 'test' in source ? source : status === 'flaky' ? source.firstAttempt?.cause : source.cause;
  const culprit = subject.culpritIds.get(source);
  return html`<details class="failure" id="${id}"${isOpen && html` open`}>
    <summary>
      ${statusMark(status)}<span class="title">${title ?? `The file failed: ${labelOfProblems(problems) ?? 'stopped'}`}</span>
      ${legs && html`<span class="note">on ${legs}</span>`}
      ${finding.file !== null && line !== null ? showPlace(subject.sourceUrl, finding.file, line) : title !== null && html`<span class="place note">line unknown</span>`}
    </summary>
    ${cause && showSource(sourceRowsOf(cause))}
    <div class="columns">${variants.slice(0, MOST_VARIANTS).map((alike) => showVariant(alike, variants.length > 1))}</div>
    ${culprit && html`<a class="blame" href="#${culprit}">See the change that broke it</a>`}
    ${leftOut(variants.length - MOST_VARIANTS, 'other message')}
  </details>`;
}

function showSource(rows: ReturnType<typeof sourceRowsOf>): Fragment {
  const shown = rows.map(
    ({ number, text, isMarked }) =>
      html`<span${isMarked && html` class="marked"`} data-line="${number}">${text}${'\n'}</span>`,
  );
  return rows.length > 0 && html`<pre class="source">${shown}</pre>`;
}

function showVariant(alike: readonly [Sighting, ...Sighting[]], namesLegs: boolean): Markup {
  const [{ source, message, details, problems }] = alike;
  const isTest = 'test' in source;
  const hasMore = isTest ? details.trim() !== '' : saysMoreThan(message, details);
  return html`<div>
    ${namesLegs && html`<h4>${alike.map((each) => each.source.leg).join('; ')}</h4>`}
    ${problems.length > 0 && html`<p class="problem">${headOf(listProblems(problems), TEXT)}</p>`}
    ${message && showMessage(headOf(message, TEXT))}
    ${
      hasMore &&
      html`<details class="fold"${!message && html` open`}>
        <summary>${isTest ? 'As printed' : 'The end of standard error'}</summary><pre>${headOf(details, TEXT)}</pre>
      </details>`
    }
  </div>`;
}
