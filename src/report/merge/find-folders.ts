import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { reasonOf, UsageError } from '../../base/errors.js';
import { isFile, isFolder } from '../../base/paths.js';
import type { ReportFolder } from '../../spec/reports.js';
import { FOLDER_FILES } from '../../spec/reports.js';
import { isPageName } from '../html/page-name.js';
import { readReport } from '../read.js';
import type { Origin } from '../report.js';

/** The folders to read, and what there is to say of the others. */
export interface FoundFolders {
  folders: ReportFolder[];
  problems: string[];
  warnings: string[];
}

/**
 * The report folders among those given and directly inside them, as after a download of artifacts. One that `outputs`
 * would overwrite is never read: it is passed over if it only holds the last result, and else refused.
 */
export function findFolders(given: readonly ReportFolder[], outputs: readonly string[]): FoundFolders {
  const found: FoundFolders = { folders: [], problems: [], warnings: [] };
  const written = new Set(outputs.map(realPathOf));
  const isOutput = (path: string): boolean =>
    [FOLDER_FILES.json, FOLDER_FILES.tap].some((file) => written.has(realPathOf(join(path, file))));

  const candidates = new Map<string, ReportFolder & { isAlone: boolean }>();
  for (const outer of given) {
    try {
      const folders = reportFoldersIn(outer);
      for (const folder of folders) candidates.set(folder.path, { ...folder, isAlone: folders.length === 1 });
    } catch (error) {
      found.problems.push(`Cannot read the report folder ${outer.name}: ${reasonOf(error)}.`);
    }
  }
  const names = new Set(Array.from(candidates.values(), ({ name }) => name));
  const isMadeOfOthers = (path: string): boolean =>
    mergeIn(path)?.parts?.every(({ source, merge }) => names.has(merge ?? source)) ?? false;

  for (const { isAlone, ...folder } of candidates.values()) {
    const { path, name, hasOwnName } = folder;
    const isOverwritten = isOutput(path);
    if (isOverwritten && !holdsReport(path)) continue;
    if (isOverwritten && !(isAlone ? isMadeOfOthers(path) : mergeIn(path))) {
      throw new UsageError(
        `The report in ${name} is to be merged, and the result would be written over it. Write the result to another folder.`,
      );
    }
    if (isOverwritten || (hasOwnName && mergeIn(path))) {
      found.warnings.push(`${name} was passed over: it is an earlier result of this very merge.`);
    } else found.folders.push(folder);
  }
  return found;
}

/** In a folder of folders, each one should be a job's, so one without a report is kept, to be named as damaged. */
function reportFoldersIn(folder: ReportFolder): ReportFolder[] {
  const path = realpathSync(folder.path);
  const inside = readdirSync(path)
    .filter((name) => !isPageName(name) && isFolder(join(path, name)))
    .map((name) => ({ path: realpathSync(join(path, name)), name: `${folder.name.replace(/\/$/, '')}/${name}` }));
  const reports = inside.filter((each) => holdsReport(each.path));
  const itself = { ...folder, path };
  if (reports.length === 0) return [itself];
  if (!holdsReport(path)) return inside;
  return [itself, ...(mergeIn(path) ? inside : reports)];
}

function holdsReport(path: string): boolean {
  return Object.values(FOLDER_FILES).some((name) => existsSync(join(path, name)));
}

/** The origin of a folder's report, if that is certain to be a merge. */
function mergeIn(path: string): Origin | undefined {
  const file = join(path, FOLDER_FILES.json);
  try {
    const origin = isFile(file) ? readReport(file).origin : undefined;
    return origin?.isMerged ? origin : undefined;
  } catch {
    return undefined;
  }
}

function realPathOf(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    const parent = join(path, '..');
    return parent === path ? path : join(realPathOf(parent), path.slice(parent.length));
  }
}
