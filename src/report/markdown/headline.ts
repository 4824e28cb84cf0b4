import { plural } from '../../tap/text.js';
import { wasCancelled } from '../findings.js';
import type { FileReport, Report } from '../report.js';

/** The verdict and the totals on one line of plain text, with what went wrong first. */
export function headline(report: Report): string {
  const { tests, files, passed, failed, skipped, todo, flaky } = report.totals;
  const countFiles = (fits: (file: FileReport) => boolean): number => report.files.filter(fits).length;
  const broken = countFiles((file) => file.problems.length > 0 && !wasCancelled(file));
  const stopped = countFiles(wasCancelled);
  const notRun = countFiles((file) => file.status === 'not-run' && !wasCancelled(file));
  const skippedFiles = countFiles((file) => file.status === 'skipped');
  const facts = [
    report.problems.length > 0 && !report.cancelled && `${plural(report.problems.length, 'problem')} with the run`,
    failed > 0 && `${failed} failed`,
    broken > 0 && `${plural(broken, 'file')} with errors`,
    flaky > 0 && plural(flaky, 'flaky file'),
    tests > 0 ? `${passed} passed` : 'no tests ran',
    skipped > 0 && `${skipped} skipped`,
    todo > 0 && `${todo} todo`,
    tests === 0 && skippedFiles > 0 && `${plural(skippedFiles, 'file')} skipped`,
    stopped > 0 && `${plural(stopped, 'file')} stopped`,
    notRun > 0 && `${plural(notRun, 'file')} not run`,
  ];
  const size = `${plural(tests, 'test')} in ${plural(files, 'file')}, ${formatDuration(report.durationMs)}`;
  return `${report.cancelled ? 'CANCELLED' : report.status}: ${facts.filter(Boolean).join(', ')} (${size})`;
}

/** The headline as the summary's first line. */
export function heading(report: Report): string {
  const icon = report.cancelled ? '🛑' : { PASS: '✅', FAIL: '❌', NOTESTS: '⚠️' }[report.status];
  return `### ${icon} ${headline(report)}\n\n`;
}

/** `41 ms`, `4.2 s`, `3 min 5 s`, `1 h 2 min`. */
export function formatDuration(ms: number): string {
  if (ms < 999.5) return `${Math.round(ms)} ms`;
  if (ms < 59_950) return `${(ms / 1000).toFixed(1)} s`;
  const seconds = Math.round(ms / 1000);
  const minutes = Math.floor(seconds / 60);
  return minutes < 60 ? `${minutes} min ${seconds % 60} s` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
