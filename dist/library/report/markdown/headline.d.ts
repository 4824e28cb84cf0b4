import type { Report } from '../report.js';
/** The verdict and the totals on one line of plain text, with what fails the run first. */
export declare function headline(report: Report): string;
/** The headline as the summary's first line. */
export declare function heading(report: Report): string;
/** `41 ms`, `4.2 s`, `3 min 5 s`, `1 h 2 min`. */
export declare function formatDuration(ms: number): string;
