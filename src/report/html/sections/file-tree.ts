import { addCounts, noCounts } from '../../../tap/counts.js';
import { type FileFindings, groupBy, labelOfProblems, wasCancelled } from '../../findings/findings.js';
import { whyIdle } from '../../formats/failure-text.js';
import { formatDuration } from '../../markdown/headline.js';
import type { FileReport, FileStatus } from '../../report.js';
import { type Fragment, fitting, html, leftOut, type Markup, statusMark } from '../markup.js';
import type { Subject } from '../subject.js';

/** The worst first. */
const STATUSES: readonly FileStatus[] = ['failed', 'flaky', 'not-run', 'passed', 'skipped'];
/** In a suite of more files, only folders with trouble start open. */
const FEW_FILES = 60;
const DEEPEST_FOLDER = 20;
const FOLDER_BYTES = 260;

/** The status that stands for several runs. */
export function worstOf(runs: readonly FileReport[]): FileStatus {
  return STATUSES.find((status) => runs.some((run) => run.status === status)) ?? 'passed';
}

/** The statuses by which a file can be filtered: its own, and those of its tests. */
export function statusesIn({ runs }: FileFindings): string[] {
  const ofTests = (['skipped', 'todo'] as const).filter((outcome) => runs.some(({ counts }) => counts[outcome] > 0));
  return [...new Set([...runs.map(({ status }) => status), ...ofTests])];
}

/** Files in order of how much they need attention. */
export function worstFirst(files: readonly FileFindings[]): FileFindings[] {
  return STATUSES.flatMap((status) => files.filter(({ runs }) => worstOf(runs) === status));
}

/** What some runs come to, in a few words: `2 failed, 40 passed`. */
export function describeRuns(runs: readonly FileReport[]): string {
  const totals = noCounts();
  for (const run of runs) addCounts(totals, run.counts);
  const counts = (['failed', 'passed', 'skipped', 'todo'] as const).flatMap((outcome) =>
    totals[outcome] > 0 ? `${totals[outcome]} ${outcome}` : [],
  );
  const isOneFile = runs.every(({ name }) => name === runs[0]?.name);
  const endings = isOneFile
    ? runs.map((run) => (wasCancelled(run) ? 'stopped' : (labelOfProblems(run.problems) ?? whyIdle(run))))
    : [];
  return [...new Set(endings), ...counts].filter(Boolean).join(', ');
}

/** All files, in their folders. The page's script lists a file's tests when its row is opened. */
export function showFileTree(subject: Subject, bytes: number): { section: Markup; files: FileFindings[] } {
  const folders = new Set<string>();
  const rows = fitting(
    worstFirst(subject.files),
    bytes,
    (file) => showFile(file, subject),
    (file) => {
      const steps = stepsOf(file).slice(0, -1);
      const paths = steps.map((_, index) => steps.slice(0, index + 1).join(''));
      const fresh = paths.filter((path) => !folders.has(path));
      for (const path of fresh) folders.add(path);
      return fresh.length * FOLDER_BYTES + 6 * Buffer.byteLength(steps.slice(steps.length - fresh.length).join(''));
    },
  );
  const files = subject.files.filter((file) => rows.has(file));

  const showLevel = (within: readonly FileFindings[], depth: number): Fragment =>
    groupBy(within, (file) => (stepsOf(file).length > depth + 1 ? stepsOf(file)[depth] : file)).map((own) => {
      const steps = stepsOf(own[0]);
      if (steps.length <= depth + 1) return rows.get(own[0]);
      let end = depth + 1;
      // A folder that holds nothing but another shares its row.
      while (own.every((file) => stepsOf(file).length > end + 1 && stepsOf(file)[end] === steps[end])) end++;
      const runs = own.flatMap((file) => file.runs);
      const status = worstOf(runs);
      const isOpen =
        files.length <= FEW_FILES || own.length === files.length || status === 'failed' || status === 'flaky';
      return html`<details class="folder"${isOpen && html` open`}>
        ${showSummary(statusMark(status), steps.slice(depth, end).join(''), runs)}<div>${showLevel(own, end)}</div>
      </details>`;
    });
  const section = html`<section id="files">
    <h2>Files</h2>${files.length > 0 ? html`<div class="tree">${showLevel(files, 0)}</div>` : html`<p>There are no test files.</p>`}
    ${leftOut(subject.files.length - files.length, 'file')}
  </section>`;
  return { section, files };
}

/** `t/unit/a.t` is `t/`, `unit/` and `a.t`. A command is no path. */
function stepsOf({ name, runs }: FileFindings): string[] {
  const steps = runs[0].file === null && /\s/.test(name) ? [name] : name.split(/(?<=\/)/);
  return steps.length > DEEPEST_FOLDER ? [name] : steps;
}

function showFile(file: FileFindings, { fileIds }: Subject): Markup {
  const marks = file.runs.map(({ status, leg }) =>
    statusMark(status, leg === undefined ? status : `${leg}: ${status}`),
  );
  return html`<details class="file" id="${fileIds.get(file.name)}" data-has="${statusesIn(file).join(' ')}">
    ${showSummary(marks, stepsOf(file).at(-1) ?? '', file.runs)}
  </details>`;
}

function showSummary(marks: Fragment, name: string, runs: readonly FileReport[]): Markup {
  const time =
    runs.some(({ attempts }) => attempts > 0) && formatDuration(runs.reduce((sum, run) => sum + run.durationMs, 0));
  return html`<summary>${marks}<b>${name}</b><small>${describeRuns(runs)}</small><time>${time}</time></summary>`;
}
