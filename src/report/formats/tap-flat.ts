import { TapWriter } from '../../tap/writer.js';
import { indexFailures, labelOf, type Results, titleOf } from '../report.js';
import { explain, listProblems, whyIdle } from './failure-text.js';
import { fullNameOf, visitLeaves } from './leaves.js';

/** All leaves as one renumbered stream, with neither subtests nor YAML, which readers of TAP 12 and 13 stumble on. */
export function writeFlatTap(results: Results, write: (text: string) => void): void {
  const failuresOf = indexFailures(results.report);
  const tap = new TapWriter(write);
  tap.version(13);
  for (const file of results.report.files) {
    const label = labelOf(file);
    visitLeaves(results, file, failuresOf(file), (leaf) => {
      const { point, reason, failure } = leaf;
      const directive = point.outcome === 'todo' ? 'TODO' : point.result.directive;
      tap.point({
        ok: point.result.ok || directive === 'SKIP',
        name: titleOf([label], fullNameOf(leaf)),
        directive,
        reason,
      });
      if (failure) tap.comment(explain(failure));
    });
    if (file.problems.length > 0) tap.point({ ok: false, name: `${label}: ${listProblems(file.problems)}` });
    if (file.cause) tap.comment(explain(file.cause));
    const idle = whyIdle(file);
    if (idle) tap.comment(`${label} ${idle}`);
  }
  for (const problem of results.report.problems) tap.point({ ok: false, name: problem });
  tap.plan('no tests');
}
