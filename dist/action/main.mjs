import { findAll, findFolds } from './dom.mjs';
import { applyFilter, fillRow } from './filter.mjs';

const COPIED_MS = 1500;
const root = document.documentElement;
const form = /** @type {HTMLFormElement} */ (document.querySelector('form'));
const search = /** @type {HTMLInputElement} */ (document.getElementById('search'));

function filter() {
  return applyFilter(search.value, String(new FormData(form).get('status')));
}

/**
 * Opens the way to what a link leads to, and moves the focus there.
 * @param {HTMLElement | null | undefined} target
 */
async function reveal(target) {
  if (!target) return;
  if (target.closest('[hidden]')) {
    form.reset();
    await filter();
  }
  for (let fold = target.closest('details'); fold; fold = fold.parentElement?.closest('details') ?? null) {
    fold.open = true;
  }
  if (target instanceof HTMLDetailsElement) findAll('summary', target)[0]?.focus({ preventScroll: true });
  target.scrollIntoView();
}

function revealAnchor() {
  return reveal(document.getElementById(location.hash.slice(1)));
}

/** @param {1 | -1} direction */
function stepThroughFailures(direction) {
  const cards = findFolds('.failure').filter((card) => !card.closest('[hidden]'));
  const at = cards.findIndex((card) => card.contains(document.activeElement));
  return reveal(cards[at < 0 ? 0 : at + direction]);
}

/**
 * Where the clipboard is closed to the page, the text is left selected.
 * @param {Element} button
 */
async function copyBeside(button) {
  const text = button.previousElementSibling;
  if (!text) return;
  try {
    await navigator.clipboard.writeText(text.textContent);
    button.textContent = 'Copied';
    setTimeout(() => button.replaceChildren('Copy'), COPIED_MS);
  } catch {
    getSelection()?.selectAllChildren(text);
  }
}

function switchTheme() {
  const isDark = root.dataset.theme
    ? root.dataset.theme === 'dark'
    : matchMedia('(prefers-color-scheme: dark)').matches;
  root.dataset.theme = isDark ? 'light' : 'dark';
}

addEventListener('hashchange', revealAnchor);
form.addEventListener('input', filter);
form.addEventListener('submit', (event) => event.preventDefault());
document.getElementById('theme')?.addEventListener('click', switchTheme);

// This event does not bubble.
document.addEventListener(
  'toggle',
  ({ target }) => target instanceof HTMLDetailsElement && target.matches('.file[open]') && fillRow(target),
  true,
);

document.addEventListener('click', (event) => {
  const { target } = event;
  if (!(target instanceof Element)) return;
  if (target.matches('.copy')) void copyBeside(target);
  const link = target.closest('a[href^="#"]')?.getAttribute('href');
  if (!link || event.ctrlKey || event.metaKey) return;
  // The browser's own way would come later, and take the focus away again.
  event.preventDefault();
  location.hash = link;
  void revealAnchor();
});

document.addEventListener('keydown', (event) => {
  if (event.target === search || event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === '/') search.focus();
  else if (event.key === 'j' || event.key === 'k') void stepThroughFailures(event.key === 'j' ? 1 : -1);
  else return;
  event.preventDefault();
});

root.classList.add('scripted');
void revealAnchor();
