import { readFileSync, readlinkSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { isFile, isWithin } from '../../../base/paths.js';
import type { Folders } from '../../../select/names.js';

/** Variables by which other runners' tests know that they are tests. */
const TEST_MARKS = ['BATS_TEST_FILENAME', 'SHARNESS_TEST_FILE', 'NODE_TEST_CONTEXT', 'MESON_TEST_ITERATION'];
const BUILD_COPY = /[\\/]\.build[\\/][^\\/]+/;
/** As `make disttest` and `dzil build` name theirs. */
const RELEASE_FOLDER = /-v?\d[\d._]*(?:-TRIAL)?$/;
const INSTALLER_FOLDER = /[\\/](?:work[\\/]\d+\.\d+|\.cpan(?:plus)?[\\/].*build)[\\/]/;

/** What a harness first says of itself. */
export interface Caller {
  token: string;
  cwd: string;
  env: NodeJS.ProcessEnv;
  program: string;
  /** Set if it has loaded Test2, which then marks its variables as it marks a test's. */
  hasTest2: string | null;
  surroundings: { system: string; user: string; umask: string | null; limits: string; mounts: string };
  /** Its tests, as its console calls them. */
  names: string[];
}

/** Whether a harness was started by a test, or tests a dependency that is being installed. */
export function isForeign(caller: Caller, scriptEnv: NodeJS.ProcessEnv, folders: Folders): boolean {
  const { cwd, env } = caller;
  const isNew = (name: string): boolean => env[name] !== undefined && env[name] !== scriptEnv[name];
  const isUnderAutomake = isNew('srcdir') && /\bTEST_LOGS=/.test(env.MAKEFLAGS ?? '');
  const isUnderOldMeson = isNew('MALLOC_PERTURB_') && isFile(resolve(cwd, 'meson-info/intro-tests.json'));
  // One of dzil's plug-ins may have loaded Test2.
  const isUnderTest2 = isNew('TEST2_ACTIVE') && !caller.hasTest2 && !BUILD_COPY.test(cwd);
  const isOfPerlTest = isUnderTest2 || caller.program.endsWith('.t');
  if (TEST_MARKS.some(isNew) || isOfPerlTest || isUnderAutomake || isUnderOldMeson) return true;
  // cpanm tests a folder that it is given in place, and says only that nobody is there to answer.
  const isGiven = isNew('NONINTERACTIVE_TESTING') && !isWithin(folders.root, cwd);
  const isInstalling = isGiven || INSTALLER_FOLDER.test(`/${relative(folders.root, cwd)}`);
  return isInstalling && !isCopyOf(folders.cwd, caller) && !isCopyOf(folders.root, caller);
}

/** The checkout's folder that a harness works in, or in a copy of. */
export function homeOf(caller: Caller, { root, cwd }: Folders): string {
  const original = caller.cwd.replace(BUILD_COPY, '');
  if (isWithin(root, original) && BUILD_COPY.test(`/${relative(root, caller.cwd)}`)) return original;
  const mayBeCopy = !isWithin(root, caller.cwd) || RELEASE_FOLDER.test(relative(root, caller.cwd));
  return (mayBeCopy && [cwd, root].find((folder) => isCopyOf(folder, caller))) || caller.cwd;
}

/** Why its tests would run differently if we started them, if they would. */
export function whyOutOfReach({ surroundings: { system, user, umask, limits, mounts } }: Caller): string | undefined {
  if (process.platform === 'win32') return system === 'MSWin32' ? undefined : `in a Perl for ${system}`;
  if (Number(user) !== process.geteuid?.()) return 'as another user';
  if (process.platform !== 'linux') return undefined;
  try {
    const ownMask = /^Umask:\s*(\d+)/m.exec(readFileSync('/proc/self/status', 'utf8'))?.[1];
    if (ownMask && Number(umask) !== Number.parseInt(ownMask, 8)) return 'under a umask of its own';
    if (mounts !== readlinkSync('/proc/self/ns/mnt')) return 'in a container of its own';
    return limits === readFileSync('/proc/self/limits', 'utf8') ? undefined : 'under limits of its own (ulimit)';
  } catch {
    return undefined;
  }
}

/** A build may add tests of its own, and two projects may share one that a tool wrote. */
function isCopyOf(folder: string, { cwd, names }: Caller): boolean {
  const copies = names.filter((name) => haveSameText(resolve(cwd, name), resolve(folder, name)));
  return copies.length * 2 >= names.length && copies.length > 0;
}

function haveSameText(one: string, other: string): boolean {
  try {
    return one !== other && readFileSync(one).equals(readFileSync(other));
  } catch {
    return false;
  }
}
