import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, run } from '../support/processes.js';
import { codeBlocksIn } from './code-blocks.js';
import { projectWithLibrary } from './library.js';

test.concurrent.each(codeBlocksIn('docs/library.md', /^js$/))(
  'the example at line $line ($heading)',
  async ({ code }) => {
    const cwd = projectWithLibrary({ 'example.mjs': code });
    cpSync(join(ROOT, 'examples/project'), cwd, { recursive: true });
    const { status, stdout, stderr } = await run(process.execPath, ['example.mjs'], { cwd });
    expect(status, stderr).toBe(0);
    const shown = [...code.matchAll(/\/\/ → (.*)/g)].map(([, line]) => line);
    expect(shown).not.toEqual([]);
    expect(stdout.split('\n')).toEqual(expect.arrayContaining(shown));
  },
);
