import { Redactor } from '../report/redaction/redactor.js';
import { secretsIn } from '../report/redaction/secrets.js';
import type { Reporter } from '../run/events.js';
import type { RunHost } from '../run/host.js';
import type { RunSpec } from '../spec/run-spec.js';
import { CLASSIC_LAYOUT, ClassicStyle } from './classic/layout.js';
import { layoutReporter } from './layout-reporter.js';
import { noticeReporter } from './notice-reporter.js';
import { outputReporter } from './output-reporter.js';
import { PROVE_LAYOUT } from './prove/layout.js';
import type { Output } from './terminal/output.js';
import { isTerminal } from './terminal/output.js';
import type { FormatterOptions } from './terminal/style.js';
import { ConsoleStyle } from './terminal/style.js';
/** The formatters that are ours, by our names and by Perl's, with what each name fixes. */
export const BUILT_IN_FORMATTERS: ReadonlyMap<string, FormatterOptions> = new Map([
  ['classic', {}],
  ['TAP::Formatter::Console', { live: true }],
  ['TAP::Formatter::File', { live: false, color: false }],
]);

/** Those that are reporters alone, and have no `Formatter` class. */
export const REPORTING_FORMATTERS = ['pretty', 'github', 'TAP::Formatter::GitHubActions'];

/** A run's two streams. */
export interface Streams {
  stdout: Output;
  stderr: Output;
}

/** What the spec says of how tests are shown. They go to standard output, unless a report has that to itself. */
export function formatterOptionsOf(spec: RunSpec, streams: Streams): FormatterOptions & { stdout: Output } {
  const { verbosity, timer, failures, comments, directives, errors, normalize, showCount, jobs, env } = spec;
  const stdout = spec.reports.some(({ file }) => file === '-') ? streams.stderr : streams.stdout;
  // As in prove, even -c puts no colour into a pipe, unless a formatter is named too.
  const color = spec.formatter || isTerminal(stdout, env) ? spec.color : false;
  return { verbosity, timer, failures, comments, directives, errors, normalize, showCount, jobs, color, stdout, env };
}

/** Where a run's text goes. */
export interface ConsoleOutputs extends Streams {
  notice(message: string): void;
}

/** How a run is shown. */
export interface Presentation {
  reporters: Reporter[];
  /** For whatever else is to be said, in the same manner. */
  outputs: ConsoleOutputs;
  showStderr?: RunHost['showStderr'];
  /** For the run to teach the secrets that it learns. */
  redactor?: Redactor | undefined;
}

/** Shows a run in the way that its spec names. `hasFormatter` says that a harness's own formatter shows the tests. */
export async function presentationOf(
  spec: RunSpec,
  given: ConsoleOutputs & Pick<Presentation, 'showStderr' | 'redactor'>,
  hasFormatter: boolean,
): Promise<Presentation> {
  const options = formatterOptionsOf(spec, given);
  const outputs = { stdout: options.stdout, stderr: given.stderr, notice: given.notice };
  const isReporting = REPORTING_FORMATTERS.includes(spec.formatter ?? '');
  const redactor = given.redactor ?? (isReporting ? new Redactor(secretsIn(spec.env)) : undefined);
  let own: Presentation = { reporters: [], outputs, showStderr: given.showStderr };
  if (redactor && spec.formatter === 'pretty') {
    own = (await import('./pretty/pretty-reporter.js')).pretty(new ConsoleStyle(options), outputs, redactor);
  } else if (redactor && isReporting && !spec.isWorkflow) {
    own = (await import('./github-formatter.js')).forGitHub(spec, outputs, redactor);
  }
  const style = { ...options, ...BUILT_IN_FORMATTERS.get(spec.formatter ?? ''), stdout: own.outputs.stdout };
  const needsLayout = spec.formatter !== 'pretty' && (!hasFormatter || isReporting || spec.isMerge);
  const reporters = [
    ...(spec.wrap ? [outputReporter(own.outputs)] : []),
    ...(needsLayout ? [await consoleFor(spec, style)] : []),
    noticeReporter(new ConsoleStyle(style), own.outputs),
    ...own.reporters,
  ];
  return { ...own, reporters, redactor };
}

async function consoleFor(spec: RunSpec, options: FormatterOptions): Promise<Reporter> {
  const reporter = await layoutFor(spec, options);
  if (!spec.findCulprit && !spec.isMerge) return reporter;
  return (await import('./culprit-reporter.js')).withCulprits(reporter, new ConsoleStyle(options));
}

async function layoutFor(spec: RunSpec, options: FormatterOptions): Promise<Reporter> {
  if (spec.isMerge) return (await import('./merge-reporter.js')).mergeReporter(new ConsoleStyle(options));
  if (spec.formatter === 'classic') return layoutReporter(CLASSIC_LAYOUT, new ClassicStyle(options));
  return layoutReporter(PROVE_LAYOUT, new ConsoleStyle(options));
}
