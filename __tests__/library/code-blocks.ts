import { ROOT } from '../support/processes.js';
import { readText } from '../support/project.js';

/** A page's fenced blocks in some languages, each with its line and the heading above it. */
export function codeBlocksIn(page, language) {
  const text = readText(ROOT, page);
  return [...text.matchAll(/^( *)```(\w*)\n(.*?)^\1```$/gms)]
    .filter((match) => language.test(match[2]))
    .map(({ 1: indent, 3: code, index }) => {
      const before = text.slice(0, index).split('\n');
      return {
        line: before.length,
        heading: before.findLast((line) => line.startsWith('## '))?.slice(3),
        code: code.replace(new RegExp(`^${indent}`, 'gm'), ''),
      };
    });
}
