// Makes docs/result.png from what the bundled action reports of examples/project.
// Needs Chromium, on PATH or named by the variable CHROMIUM.

import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT, runExample, sourceOf } from './run-example.mjs';

const PICTURE = join(ROOT, 'docs', 'result.png');
const SHOWN_FILES = ['lib/Cart.pm', 't/cart.t'];
const [WIDTH, HEIGHT] = [860, 560];
const BROWSERS = process.env.CHROMIUM ? [process.env.CHROMIUM] : ['chromium', 'chromium-browser', 'google-chrome'];
const FLAGS = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--hide-scrollbars',
  '--disable-lcd-text',
  `--window-size=${WIDTH},${HEIGHT}`,
  // Chromium's sandbox does not start as root.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

function escapeHtml(text) {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}

function annotatedSource(annotation) {
  const lines = sourceOf(annotation, 1).map(({ number, text }) => `<div><i>${number}</i>${escapeHtml(text)}</div>`);
  return `<section>
    <header>${escapeHtml(annotation.path)}</header>
    <div class="source">${lines.join('')}</div>
    <div class="annotation"><b>${escapeHtml(annotation.title)}</b><pre>${escapeHtml(annotation.message)}</pre></div>
  </section>`;
}

function pageOf({ check }) {
  const shown = SHOWN_FILES.map((file) => check.annotations.find(({ path }) => path === file));
  return `<!doctype html><meta charset="utf-8">
    <style>${readFileSync(new URL('picture.css', import.meta.url), 'utf8')}</style>
    ${shown.map(annotatedSource).join('')}`;
}

function photograph(page, folder) {
  const file = join(folder, 'page.html');
  writeFileSync(file, page);
  const args = [
    ...FLAGS,
    `--user-data-dir=${join(folder, 'profile')}`,
    `--screenshot=${PICTURE}`,
    pathToFileURL(file).href,
  ];
  for (const browser of BROWSERS) {
    const { error, status, stderr } = spawnSync(browser, args, { encoding: 'utf8', timeout: 60_000 });
    if (error?.code === 'ENOENT') continue;
    if (status !== 0) throw new Error(`${browser} failed: ${error?.message ?? stderr}`);
    return;
  }
  throw new Error(`Found none of ${BROWSERS.join(', ')}. Install Chromium, or set CHROMIUM to its path.`);
}

const page = pageOf(await runExample());
const folder = mkdtempSync(join(tmpdir(), 'tap-harness-picture-'));
try {
  mkdirSync(dirname(PICTURE), { recursive: true });
  photograph(page, folder);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
console.log(`Wrote ${PICTURE} (${statSync(PICTURE).size} bytes).`);
