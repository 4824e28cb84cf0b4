import { plural } from '../../base/text.js';
import { wasCancelled } from '../findings/findings.js';
import type { FileReport, Report } from '../report.js';

/** The verdict and the totals on one line of plain text, with what fails the run first. */
export function headline(report: Report): string {
  const groups = [testFacts(report), fileFacts(report)];
  if (report.status === 'FAIL' && report.totals.failed === 0) groups.reverse();
  const facts = groups.map((group) => group.filter(Boolean).join(', ')).filter(Boolean);
  return `${report.cancelled ? 'CANCELLED' : report.status}: ${facts.join('; ')} (${sizeOf(report)})`;
}

function sizeOf({ totals, files, durationMs }: Report): string {
  const names = new Set(files.map((file) => file.name)).size;
  const legs = new Set(files.map((file) => file.leg)).size;
  const where = legs > 1 ? `${plural(names, 'file')} on ${legs} legs` : plural(totals.files, 'file');
  return `${plural(totals.tests, 'test')} in ${where}, ${formatDuration(durationMs)}`;
}

function testFacts({ totals: { tests, passed, failed, skipped, todo } }: Report): (string | false)[] {
  if (tests === 0) return ['no tests ran'];
  return [
    failed > 0 && `${failed} failed`,
    `${passed} passed`,
    skipped > 0 && `${skipped} skipped`,
    todo > 0 && `${todo} todo`,
  ];
}

function fileFacts({ files, totals, problems, cancelled, status }: Report): (string | false)[] {
  const count = (fits: (file: FileReport) => boolean, what: string): string | false => {
    const { length } = files.filter(fits);
    return length > 0 && `${plural(length, 'file')} ${what}`;
  };
  return [
    problems.length > 0 && !cancelled && `${plural(problems.length, 'problem')} with the run`,
    count((file) => file.problems.length > 0 && !wasCancelled(file), 'with errors'),
    totals.flaky > 0 && plural(totals.flaky, 'flaky file'),
    count(wasCancelled, 'stopped'),
    count((file) => file.status === 'not-run' && !wasCancelled(file), 'not run'),
    status === 'NOTESTS' && count((file) => file.status === 'skipped', 'skipped'),
  ];
}

/** The headline as the summary's first line. */
export function heading(report: Report): string {
  const icon = report.cancelled ? '🛑' : { PASS: '✅', FAIL: '❌', NOTESTS: '⚠️' }[report.status];
  return `## ${icon} ${headline(report)}\n\n`;
}

/** `41 ms`, `4.2 s`, `3 min 5 s`, `1 h 2 min`. */
export function formatDuration(ms: number): string {
  if (ms < 999.5) return `${Math.round(ms)} ms`;
  if (ms < 59_950) return `${(ms / 1000).toFixed(1)} s`;
  const seconds = Math.round(ms / 1000);
  const minutes = Math.floor(seconds / 60);
  return minutes < 60 ? `${minutes} min ${seconds % 60} s` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
