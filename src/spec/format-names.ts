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
