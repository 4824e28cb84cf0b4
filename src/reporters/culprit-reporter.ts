import { plural } from '../base/text.js';
import { culpritsOf, describeCulprit } from '../report/findings/culprits.js';
import { visible, visibleLine } from '../report/findings/excerpt.js';
import { groupBy } from '../report/findings/findings.js';
import { type FileReport, labelOf, type Report } from '../report/report.js';
import type { Reporter } from '../run/events.js';
import type { ConsoleStyle } from './terminal/style.js';

const FILES_NAMED = 5;

/** The same console, which also shows how a search for the culprit goes, and opens its summary with the findings. */
export function withCulprits(reporter: Reporter, style: ConsoleStyle): Reporter {
  return {
    onEvent(event) {
      if (event.type === 'searching' && !style.reallyQuiet) style.write(`${visibleLine(event.message)}\n`);
      const report = event.type === 'finished' && event.result.results?.report;
      if (report && !style.silent) style.write(showCulprits(report, style) + showOtherFindings(report));
      reporter.onEvent(event);
    },
  };
}

function showCulprits(report: Report, { palette }: ConsoleStyle): string {
  const blocks = culpritsOf(report).map((culprit) => {
    const title = palette.failure(`Culprit: ${visibleLine(culprit.places)}`);
    const text = visible(`${culprit.headline}.\n\n${describeCulprit(culprit)}`);
    return `\n${title}\n${text.replace(/^(?=.)/gm, '  ')}\n`;
  });
  return blocks.join('');
}

function showOtherFindings({ files }: Report): string {
  const others = files.filter(({ investigation }) => investigation && investigation.finding !== 'culprit');
  const blocks = groupBy(others, ({ investigation }) => investigation?.reason).map(
    (alike) =>
      `\nNo culprit for ${namesOf(alike)}\n${visible(alike[0].investigation?.reason ?? '').replace(/^/gm, '  ')}\n`,
  );
  return blocks.join('');
}

function namesOf(files: readonly FileReport[]): string {
  const named = files.slice(0, FILES_NAMED).map((file) => visibleLine(labelOf(file)));
  const more = files.length > named.length ? ` and ${plural(files.length - named.length, 'more file')}` : '';
  return named.join(', ') + more;
}
