import type { Reporter } from '../run/events.js';
import type { RunSpec } from '../spec/run-spec.js';
import { CLASSIC_LAYOUT, ClassicStyle } from './classic/layout.js';
import { layoutReporter } from './layout-reporter.js';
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

/** The reporter that shows a run in the way that its spec names. */
export async function consoleFor(spec: RunSpec, streams: Streams): Promise<Reporter> {
  const options = { ...formatterOptionsOf(spec, streams), ...BUILT_IN_FORMATTERS.get(spec.formatter ?? '') };
  const reporter = await layoutFor(spec, options);
  if (!spec.findCulprit && !spec.isMerge) return reporter;
  return (await import('./culprit-reporter.js')).withCulprits(reporter, new ConsoleStyle(options));
}

async function layoutFor(spec: RunSpec, options: FormatterOptions): Promise<Reporter> {
  if (spec.isMerge) return (await import('./merge-reporter.js')).mergeReporter(new ConsoleStyle(options));
  if (spec.formatter === 'classic') return layoutReporter(CLASSIC_LAYOUT, new ClassicStyle(options));
  return layoutReporter(PROVE_LAYOUT, new ConsoleStyle(options));
}
