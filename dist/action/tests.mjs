import { findAll, make } from './dom.mjs';

/** @typedef {import('./lists.js').ListedTest} ListedTest */
/** @typedef {import('./lists.js').ListedRun} ListedRun */
/** @typedef {{ words: string[], outcome: string }} TestFilter */

const TESTS_AT_ONCE = 300;

/** @type {Promise<Map<string, ListedRun[]>> | undefined} */
let lists;

/** The tests of each file, by the id of its row. They are unpacked when first asked for. */
export function loadLists() {
  lists ??= Promise.all(findAll('script.lists').map(unpack)).then((blocks) => new Map(blocks.flat()));
  return lists;
}

/**
 * @param {HTMLElement} block
 * @returns {Promise<import('./lists.js').ListedFile[]>}
 */
function unpack(block) {
  const bytes = Uint8Array.from(atob(block.textContent), (character) => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'))).json();
}

/**
 * The words that a text does not have.
 * @param {string[]} words in lower case
 * @param {string} text
 */
export function wordsMissingFrom(words, text) {
  const lowered = words.length > 0 ? text.toLowerCase() : '';
  return words.filter((word) => !lowered.includes(word));
}

/**
 * The tests that have the outcome, and all the words in their own name or those of their subtests.
 * @param {ListedTest[]} tests
 * @param {TestFilter} filter
 * @returns {ListedTest[]}
 */
export function testsMatching(tests, { words, outcome }) {
  if (words.length === 0 && outcome === '') return tests;
  /** @type {ListedTest[]} */
  const found = [];
  for (const test of tests) {
    const [name, content] = typeof test === 'string' ? [test, 'passed'] : test;
    const missing = wordsMissingFrom(words, name);
    if (typeof content !== 'string') {
      const inner = testsMatching(content, { words: missing, outcome });
      if (inner.length > 0) found.push([name, inner]);
    } else if (missing.length === 0 && (outcome === '' || outcome === content)) found.push(test);
  }
  return found;
}

/**
 * What an opened row holds: a column for each leg.
 * @param {ListedRun[] | undefined} runs
 * @param {TestFilter} filter
 */
export function showRuns(runs, filter) {
  const columns = runs?.map((run) => showRun(run, filter)) ?? [leftOut('The tests of this file are')];
  return make('div', { className: 'columns' }, ...columns);
}

/**
 * @param {ListedRun} run
 * @param {TestFilter} filter
 */
function showRun({ leg, tests, listed, total, output }, filter) {
  const column = make('div', {});
  const matching = testsMatching(tests, filter);
  if (leg !== undefined) column.append(make('h4', {}, leg));
  column.append(showList(matching, matching !== tests));
  if (matching.length === 0 && listed === total) {
    column.append(make('p', { className: 'note' }, total === 0 ? 'No tests ran.' : 'No test matches.'));
  }
  if (listed < total) column.append(leftOut(`The last ${total - listed} of ${total} tests are`));
  if (output) {
    column.append(make('details', { className: 'fold' }, make('summary', {}, 'Output'), make('pre', {}, output)));
  }
  return column;
}

/** @param {string} what */
function leftOut(what) {
  return make('p', { className: 'left-out' }, `${what} left out for lack of room. See junit.xml or results.tap.`);
}

/**
 * @param {ListedTest[]} tests
 * @param {boolean} isFiltered
 */
function showList(tests, isFiltered) {
  const list = make('ul', { className: 'tests' });
  /** @param {number} start */
  const showFrom = (start) => {
    const end = start + TESTS_AT_ONCE;
    const items = tests.slice(start, end).map((test) => make('li', {}, ...showTest(test, isFiltered)));
    list.append(...items);
    if (end >= tests.length) return items;
    const button = make('button', { type: 'button' }, `Show more (${tests.length - end} left)`);
    const item = list.appendChild(make('li', {}, button));
    button.addEventListener('click', () => {
      const [first] = showFrom(end);
      if (first) Object.assign(first, { tabIndex: -1 }).focus();
      item.remove();
    });
    return items;
  };
  showFrom(0);
  return list;
}

/**
 * @param {ListedTest} test
 * @param {boolean} isFiltered
 * @returns {(Node | string)[]}
 */
function showTest(test, isFiltered) {
  if (typeof test === 'string') return [showMark('passed'), make('span', {}, test)];
  if (test.length === 4) {
    const [name, outcome, remark, cardId] = test;
    const label = cardId ? make('a', { href: `#${cardId}` }, name) : make('span', {}, name);
    return [showMark(outcome), label, make('small', {}, remark)];
  }
  const [name, tests] = test;
  const outcomes = ['failed', 'passed', 'todo'];
  const outcome = outcomes.find((each) => testsMatching(tests, { words: [], outcome: each }).length > 0) ?? 'skipped';
  const fold = make('details', {}, make('summary', {}, showMark(outcome), make('span', {}, name)));
  const fill = () => fold.childElementCount === 1 && fold.append(showList(tests, isFiltered));
  fold.addEventListener('toggle', fill);
  fold.open = isFiltered || outcome === 'failed';
  return [fold];
}

/** @param {string} outcome */
function showMark(outcome) {
  return make('i', { className: `mark ${outcome}`, role: 'img', title: outcome });
}
