import type { Conclusion } from '../../report/judge.js';
import type { SummaryOptions } from '../../report/markdown/summary.js';
import type { Report } from '../../report/report.js';
import type { Relocate } from './head-lines.js';

/** What there is to publish. */
export interface Publication {
  report: Report;
  conclusion: Conclusion;
  /** What all its summaries share. */
  summary: SummaryOptions;
  relocate: Relocate;
  /** Whether an error about the step as a whole will follow in the log. */
  failsStep: boolean;
}

/** Renders the summary for one destination. */
export type Summarise = (options: SummaryOptions) => string;
