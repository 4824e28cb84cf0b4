import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';

const QUIET = ['--disable-gpu', '--disable-background-networking', '--disable-component-update', '--disable-sync'];

let browser = null;
afterAll(async () => (await browser)?.close());

/**
 * Opens a file in Chromium: the one that the variable `CHROMIUM` names, or the one on the PATH. The test fails if the
 * page asks for anything else, throws, or breaks its content security policy.
 */
export async function openPage(file, { hash = '', ...options } = {}) {
  const executablePath =
    process.env.CHROMIUM ?? execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim();
  browser ??= chromium.launch({ executablePath, args: QUIET });
  const page = await (await browser).newPage({ offline: true, ...options });
  const url = pathToFileURL(file).href;
  const faults = [];
  page.on('request', (request) => request.url().startsWith(url) || faults.push(request.url()));
  page.on('console', (message) => faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url + hash);
  return Object.assign(page, { faults });
}

/** Expects the visible elements of a selector to come to have these texts. */
export const shown = (page, selector) =>
  expect.poll(() => page.locator(selector).filter({ visible: true }).allTextContents(), { timeout: 30_000 });
