import { isUtf8 } from 'node:buffer';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolder } from '../../base/paths.js';
import { quotePath } from '../quote-path.js';
import { runGit } from '../run-git.js';
import { type Edit, type FileVersion, undo } from './edits.js';

const DIFF = ['diff-tree', '-p', '--binary', '--find-renames', '--no-ext-diff', '--no-textconv'];
/** The user's settings could make a patch of another form, and one that differs from job to job. */
const NO_SETTINGS = { GIT_CONFIG_NOSYSTEM: '1', GIT_CONFIG_GLOBAL: 'none', GIT_CONFIG_COUNT: '0' };

/** A patch that undoes some edits under `git apply`. Git writes it, in a repository that is made below `workFolder`. */
export async function patchUndoing(edits: readonly Edit[], workFolder: string): Promise<string> {
  const folder = mkdtempSync(join(workFolder, 'patch-'));
  const undone = undo(edits);
  const git = (args: string[], input?: Buffer): Promise<Buffer> =>
    runGit(folder, ['-c', 'core.quotePath=false', ...args], { as: 'buffer', env: NO_SETTINGS, input });
  const commits =
    commitOf(
      'from',
      [...undone.keys()].map(({ after }) => after),
    ) + commitOf('to', [...undone.values()]);
  await git(['init', '--quiet']);
  await git(['fast-import', '--quiet'], Buffer.from(commits, 'latin1'));
  const patch = await git([...DIFF, 'from', 'to']);
  if (isUtf8(patch)) return patch.toString();

  // A report holds only Unicode, so other text goes as binary data.
  makeFolder(join(folder, '.git/info'));
  writeFileSync(join(folder, '.git/info/attributes'), '* binary\n');
  return (await git([...DIFF, 'from', 'to'])).toString();
}

function commitOf(branch: string, versions: readonly (FileVersion | undefined)[]): string {
  const files = versions
    .filter((version) => version !== undefined)
    .map(({ path, mode, bytes }) => {
      const name = Buffer.from(quotePath(path)).toString('latin1');
      return `M ${mode} inline ${name}\ndata ${bytes.length}\n${bytes}\n`;
    });
  return `commit refs/heads/${branch}\ncommitter tap-harness <> 0 +0000\ndata 0\n${files.join('')}\n`;
}
