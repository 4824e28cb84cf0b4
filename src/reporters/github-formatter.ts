import { posix, relative, sep } from 'node:path';
import { isWithin } from '../base/paths.js';
import { plural } from '../base/text.js';
import { repositoryAround } from '../git/root.js';
import { annotationsOf } from '../report/findings/annotations.js';
import { masksIn, type Redactor } from '../report/redaction/redactor.js';
import type { Report } from '../report/report.js';
import { Log, looksLikeCommand } from '../report/workflow-log/log.js';
import type { RunEvent } from '../run/events.js';
import type { RunSpec } from '../spec/run-spec.js';
import type { ConsoleOutputs, Presentation } from './choose.js';
import { lineByLine } from './terminal/line-by-line.js';
import type { Output } from './terminal/output.js';

/** The runner adds an error of its own to a step that fails. */
const ERRORS_TO_COME = 1;

/** Streams on which no test can command the runner, and the reporter that ends a run with its annotations. */
export function forGitHub(spec: RunSpec, given: ConsoleOutputs, redactor: Redactor): Presentation {
  const log = new Log((text) => given.stdout.write(text), redactor.redact);
  const guard = (stream: Output): ReturnType<typeof lineByLine> =>
    lineByLine((lines) => {
      const text = lines.join('\n');
      if (!lines.some(looksLikeCommand)) return void stream.write(`${redactor.redact(text)}\n`);
      for (const secret of lines.flatMap(masksIn)) {
        redactor.add(secret);
        log.mask(secret);
      }
      // Always on one stream, as the runner reads the two in no fixed order.
      log.print(text);
    });
  const [stdout, stderr] = [guard(given.stdout), guard(given.stderr)];
  const onEvent = (event: RunEvent): void => {
    const report = event.type === 'finished' && event.result.results?.report;
    if (!report) return;
    for (const stream of [stdout, stderr]) stream.end();
    annotate(report, spec, log);
  };
  return {
    outputs: { stdout, stderr, notice: (message) => stderr.write(`${message}\n`) },
    showStderr: (chunk) => stderr.write(chunk),
    reporters: [{ onEvent, needsReport: true }],
  };
}

function annotate(report: Report, { root, env }: RunSpec, log: Log): void {
  // GitHub takes paths from the repository's root, and the command's are from its own folder.
  const top = repositoryAround(root) ?? env.GITHUB_WORKSPACE;
  const folder = top && isWithin(top, root) ? relative(top, root).split(sep).join('/') : '';
  const max = log.roomFor('error') - ERRORS_TO_COME;
  const { annotations, leftOut } = annotationsOf(report, { max, fallbackPath: '.' });
  for (const annotation of annotations) log.annotate({ ...annotation, path: posix.join(folder, annotation.path) });
  if (leftOut > 0) log.say('notice', `${plural(leftOut, 'more annotation')} had to be left out, as GitHub shows ten.`);
}
