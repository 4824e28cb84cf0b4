import { plural } from '../../base/text.js';
import type { ShownCulprit } from '../../report/findings/culprits.js';
import { culpritsOf } from '../../report/findings/culprits.js';
import { compareChange } from '../../report/findings/differences.js';
import { findingsOf, wasCancelled } from '../../report/findings/findings.js';
import { listProblems } from '../../report/formats/failure-text.js';
import { headline } from '../../report/markdown/headline.js';
import type { FileReport, Report } from '../../report/report.js';
import { labelOf } from '../../report/report.js';
import { paintComparison } from './comparison.js';
import { harmless, harmlessLine, type Screen } from './screen.js';

const LINES_LISTED = 10;
const DIFF_LINES = 30;

/** What closes a run: the failed files once more, the culprits, the flaky files, remarks, and the total. */
export function endingOf(report: Report, screen: Screen): string[] {
  const { paint } = screen;
  const list = (title: string, items: readonly string[]): string[] => {
    const rest = items.length > LINES_LISTED ? [paint.dim(`and ${items.length - LINES_LISTED} more`)] : [];
    const lines = [...items.slice(0, LINES_LISTED), ...rest].flatMap((item) => screen.wrap(item, 2, 2));
    return items.length > 0 ? [title, ...lines] : [];
  };
  const nameOf = (file: FileReport): string => harmlessLine(labelOf(file));
  const failed = report.files.filter((file) => file.status === 'failed' && !wasCancelled(file));
  const withFinding = (file: FileReport): string => {
    const reason = file.investigation?.finding === 'culprit' ? undefined : file.investigation?.reason;
    return nameOf(file) + (reason ? paint.dim(`  ${harmlessLine(reason)}`) : '');
  };
  const flaky = findingsOf(report).flatMap(({ runs, flaky: [first] }) => {
    const place = first?.file ? ` (${first.file}:${first.line})` : '';
    const cause = first && (first.title ?? listProblems(first.sightings[0].problems));
    return cause ? [`${nameOf(runs[0])}  ${paint.dim(harmlessLine(`at first: ${cause}${place}`))}`] : [];
  });
  const isFailedListNeeded = report.files.length > 1 || failed.some(({ investigation }) => investigation);
  const [, word = '', rest = ''] = /^(\w+): (.*)$/s.exec(headline(report)) ?? [];
  const colour = { PASS: paint.green, FAIL: paint.red, NOTESTS: paint.yellow }[report.status];
  const sections = [
    list(paint.bold(paint.red('Failed')), isFailedListNeeded ? failed.map(withFinding) : []),
    ...culpritsOf(report).map((culprit) => showCulprit(culprit, screen)),
    list(paint.bold(paint.yellow('Flaky')), flaky),
    list(paint.bold(paint.yellow('Notes')), report.warnings.map(harmless)),
    list(paint.bold(paint.red('Problems')), report.problems.map(harmless)),
    screen.wrap(`${paint.bold(colour(`${word}:`))} ${rest}`, 0, 2),
  ];
  return sections.flatMap((lines) => (lines.length > 0 ? ['', ...lines] : []));
}

function showCulprit({ headline, places, diff, caveat }: ShownCulprit, screen: Screen): string[] {
  const { paint } = screen;
  return [
    ...screen.wrap(paint.bold(`${paint.magenta('Culprit')}  ${harmlessLine(headline)}`), 0, 2),
    `  ${paint.cyan(harmlessLine(places))}`,
    ...screen.wrap(paintComparison(compareChange(diff.slice(0, DIFF_LINES).map(harmlessLine)), paint), 4, 1),
    ...(diff.length > DIFF_LINES ? [paint.dim(`    and ${plural(diff.length - DIFF_LINES, 'more line')}`)] : []),
    ...(caveat ? screen.wrap(caveat, 2) : []),
  ];
}
