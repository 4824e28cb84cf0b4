// A summary as a reader gets it, through a GitHub-flavoured Markdown renderer.

import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"' };

function textOf(html: string): string {
  return html.replace(/<[^>]*>/g, '').replace(/&(amp|lt|gt|quot);/g, (_, name) => ENTITIES[name]);
}

function captures(html: string, pattern: RegExp): string[] {
  return [...html.matchAll(pattern)].map((match) => match[1]);
}

/** Renders Markdown, and takes the page apart. */
export function pageOf(markdown: string) {
  const html = micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
  return {
    text: textOf(html),
    /** Where GitHub looks for mentions, references, emoji and formulas. */
    textOutsideCode: textOf(html.replace(/<code.*?<\/code>/gs, ' ')),
    /** What shows before any click. */
    unfoldedText: textOf(withoutFolds(html)),
    tags: captures(html, /<(\/?\w+)/g),
    links: captures(html, /<a href="([^"]*)"/g),
    blocks: captures(html, /<pre>(.*?)\n<\/code><\/pre>/gs).map(textOf),
    rows: captures(html, /<tr>(.*?)<\/tr>/gs).map((row) => captures(row, /<t[dh]\b[^>]*>(.*?)<\/t[dh]>/gs).map(textOf)),
  };
}

function withoutFolds(html: string): string {
  const shorter = html.replace(/<details>(<summary>[^<]*<\/summary>)(?:(?!<details>).)*?<\/details>/gs, '$1');
  return shorter === html ? html : withoutFolds(shorter);
}

/** Whether every element is closed, in order. */
export function isBalanced(tags: string[]): boolean {
  const open: string[] = [];
  for (const tag of tags) {
    if (!tag.startsWith('/')) open.push(tag);
    else if (open.pop() !== tag.slice(1)) return false;
  }
  return open.length === 0;
}
