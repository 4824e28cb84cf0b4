/** The formats of `--report`. Apart from their writers, so that checking a flag loads none. */
export const FORMAT_NAMES = ['json', 'junit', 'tap', 'tap-flat', 'markdown', 'ctrf', 'html'] as const;

/** One of them. */
export type FormatName = (typeof FORMAT_NAMES)[number];

/** The files of a report folder. */
export const FOLDER_FILES = {
  tap: 'results.tap',
  junit: 'junit.xml',
  json: 'report.json',
  markdown: 'summary.md',
  html: 'report.html',
} as const satisfies Partial<Record<FormatName, string>>;

/** A report to write. The file `-` is standard output. */
export interface ReportTarget {
  format: FormatName;
  file: string;
}

/** A report folder to merge. */
export interface ReportFolder {
  path: string;
  /** What messages call it, such as its artifact's name. */
  name: string;
  /** Where it is an artifact: the name that this has in each attempt of its job. */
  source?: string;
  /** Whether it is an artifact of the name that the result will have. */
  hasOwnName?: boolean;
}
