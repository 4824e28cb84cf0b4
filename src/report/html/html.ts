import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { plural } from '../../base/text.js';
import { headline } from '../markdown/headline.js';
import type { SummaryOptions } from '../markdown/summary.js';
import type { Results } from '../report.js';
import { html, Markup } from './markup.js';
import { showCulprits } from './sections/culprits.js';
import { showFailures } from './sections/failures.js';
import { showFileTree } from './sections/file-tree.js';
import { showLegs } from './sections/legs.js';
import { showSentences, showToolbar, showVerdict } from './sections/overview.js';
import { showTimeline } from './sections/timeline.js';
import { subjectOf } from './subject.js';
import { listTests } from './test-lists.js';

/** What the page may weigh. The lists of tests get what its sections leave. */
const BYTES = {
  page: 4_900_000,
  sentences: 40_000,
  culprits: 150_000,
  failures: 1_300_000,
  legs: 200_000,
  files: 1_800_000,
  timeline: 500_000,
};

const STYLE = new URL('./page/page.css', import.meta.url);
/** Each after those that it imports. */
const SCRIPTS = [
  new URL('./page/dom.mjs', import.meta.url),
  new URL('./page/tests.mjs', import.meta.url),
  new URL('./page/filter.mjs', import.meta.url),
  new URL('./page/main.mjs', import.meta.url),
];

/** `report.html`: one page that asks nothing of the network. All but the lists of tests shows without its script. */
export function writeHtml(results: Results, write: (text: string) => void, options: SummaryOptions): void {
  const { report } = results;
  const subject = subjectOf(report, options.sourceUrl);
  const { section: failures, cardIds } = showFailures(subject, BYTES.failures);
  const tree = showFileTree(subject, BYTES.files);
  const sections = {
    Culprits: showCulprits(subject, BYTES.culprits),
    Failures: failures,
    Legs: showLegs(subject, BYTES.legs),
    Files: tree.section,
    Timeline: showTimeline(subject, BYTES.timeline),
  };
  const style = readAsset(STYLE);
  // A page without files of its own cannot import, so the modules share one scope.
  const script = SCRIPTS.map((url) => readAsset(url).replace(/^import .*;$|^export /gm, '')).join('');
  const policy = `default-src 'none'; script-src '${hashOf(script)}'; style-src '${hashOf(style)}'; img-src data:; base-uri 'none'; form-action 'none'; require-trusted-types-for 'script'`;

  const { source: page } = html`<!doctype html><html lang="en"><head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="referrer" content="no-referrer">
    <link rel="icon" href="data:,">
    <title>${headline(report)}</title>
    <style>${new Markup(style)}</style>
    </head><body>
    ${showVerdict(subject)}${showToolbar(subject, sections)}
    <main>
      ${showSentences('problem', report.problems, BYTES.sentences)}
      ${showSentences('remark', [...(options.notes ?? []), ...report.warnings], BYTES.sentences)}
      <p id="matches" role="status"></p>
      ${Object.values(sections)}
    </main>`;
  write(page);

  const room = BYTES.page - Buffer.byteLength(page + script);
  const { blocks, listed } = listTests(tree.files, { results, cardIds, fileIds: subject.fileIds }, room);
  const unlisted = report.totals.tests - listed;
  const { source: end } = html`<footer>
    ${unlisted > 0 && html`<p class="left-out" id="unlisted">Left out of the files' lists for lack of room: ${plural(unlisted, 'test')}. All are counted here, and named in junit.xml and results.tap.</p>`}
    <p class="keys"><kbd>/</kbd> searches, <kbd>j</kbd> and <kbd>k</kbd> go to the next and the previous failure.</p>
    <noscript><p>Searching and the lists of tests need JavaScript.</p></noscript>
    </footer>${blocks}<script type="module">${new Markup(script)}</script></body></html>`;
  write(`${end}\n`);
}

/** A browser hashes the text with its line ends made LF. */
function readAsset(url: URL): string {
  return readFileSync(url, 'utf8').replaceAll('\r\n', '\n');
}

function hashOf(text: string): string {
  return `sha256-${createHash('sha256').update(text).digest('base64')}`;
}
