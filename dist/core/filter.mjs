import { findAll, findFolds } from './dom.mjs';
import { loadLists, showRuns, testsMatching, wordsMissingFrom } from './tests.mjs';

/** More files than this are not opened to show their matching tests. */
const FEW_MATCHES = 15;
const OUTCOMES = ['failed', 'skipped', 'todo'];

/** @type {{ words: string[], status: string }} */
let current = { words: [], status: '' };
/**
 * What a filter has opened, to close again after it.
 * @type {HTMLDetailsElement[]}
 */
let opened = [];

/**
 * Shows only what has the status, and all the words in its path, name or message.
 * @param {string} query
 * @param {string} status
 */
export async function applyFilter(query, status) {
  const filter = { words: query.toLowerCase().split(/\s+/).filter(Boolean), status };
  current = filter;
  const lists = filter.words.length > 0 ? await loadLists() : undefined;
  if (current !== filter) return;
  const isActive = isFiltering();
  for (const fold of opened) fold.open = false;
  opened = [];

  const failing = filterFailures();
  const rows = findFolds('.file');
  const byTests = [];
  for (const row of rows) {
    const tests = testFilterOf(row);
    const hasWords =
      tests.words.length === 0 ||
      lists?.get(row.id)?.some((run) => testsMatching(run.tests, tests).length > 0) ||
      failing.has(pathOf(row));
    row.hidden = !hasStatus(row) || !hasWords;
    if (!row.hidden && tests.words.length > 0) byTests.push(row);
    row.querySelector('.columns')?.remove();
    if (row.open && !row.hidden) void fillRow(row);
  }
  const shown = rows.filter((row) => !row.hidden);
  const paths = new Set(shown.map(pathOf));
  for (const row of findAll('tr[data-path]')) row.hidden = !paths.has(row.dataset.path ?? '');
  const folders = findFolds('.folder');
  for (const folder of folders) folder.hidden = !folder.querySelector('.file:not([hidden])');
  if (isActive) opened = [...folders, ...(byTests.length <= FEW_MATCHES ? byTests : [])].filter(({ open }) => !open);
  for (const fold of opened) fold.open = true;

  const caveat = lists && document.getElementById('unlisted') ? ' Tests that are not listed were not searched.' : '';
  const count = `${shown.length} of ${rows.length} files ${shown.length === 1 ? 'matches' : 'match'}.`;
  document.getElementById('matches')?.replaceChildren(isActive ? count + caveat : '');
}

/**
 * Lists the tests in an opened row, as far as the filter lets them through.
 * @param {HTMLDetailsElement} row
 */
export async function fillRow(row) {
  const runs = (await loadLists()).get(row.id);
  if (!row.querySelector('.columns')) row.append(showRuns(runs, testFilterOf(row)));
}

/** Gives the paths of the files with a failure that matches. */
function filterFailures() {
  const paths = new Set();
  for (const group of findAll('.trouble')) {
    const words = wordsMissingFrom(current.words, group.dataset.path ?? '');
    const cards = findAll('.failure', group);
    for (const card of cards) card.hidden = wordsMissingFrom(words, textOf(card)).length > 0;
    group.hidden = !hasStatus(group) || cards.every(({ hidden }) => hidden);
    if (!group.hidden) paths.add(group.dataset.path);
  }
  for (const section of findAll('#failures, #culprits')) section.hidden = paths.size === 0 && isFiltering();
  return paths;
}

/**
 * Without its source, whose other lines name other tests.
 * @param {HTMLElement} card
 */
function textOf(card) {
  return findAll(':scope > :not(.source)', card)
    .map((part) => part.textContent)
    .join(' ');
}

function isFiltering() {
  return current.words.length > 0 || current.status !== '';
}

/** @param {HTMLElement} element */
function hasStatus({ dataset }) {
  return current.status === '' || (dataset.has ?? '').split(' ').includes(current.status);
}

/** @param {HTMLElement} row */
function testFilterOf(row) {
  const { words, status } = current;
  return { words: wordsMissingFrom(words, pathOf(row)), outcome: OUTCOMES.includes(status) ? status : '' };
}

/**
 * A row has only the last step of its path.
 * @param {Element} row
 * @returns {string}
 */
function pathOf(row) {
  const folder = row.parentElement?.closest('.folder');
  return (folder ? pathOf(folder) : '') + (row.querySelector('b')?.textContent ?? '');
}
