import type { Conclusion } from '../report/judge.js';
import type { Report } from '../report/report.js';
import type { FormatName } from '../spec/reports.js';

/** The runner takes a megabyte of outputs from a job, counted in UTF-16. */
const FAILED_FILES_CHARACTERS = 400_000;

/** All that the outputs tell. It fills up as the step goes on, so that they can be set wherever it ends. */
export interface StepOutcome {
  conclusion: Conclusion;
  report?: Report;
  /** The files of the report folder that were written. */
  files?: Partial<Record<FormatName, string>>;
  checkUrl?: string | undefined;
  artifact?: { id: number; url: string } | undefined;
  pageUrl?: string | undefined;
}

/** Every output, by name. */
export function outputsOf({
  conclusion,
  report,
  files,
  checkUrl,
  artifact,
  pageUrl,
}: StepOutcome): Record<string, string | number> {
  const { tests = 0, passed = 0, failed = 0, skipped = 0, todo = 0, flaky = 0 } = report?.totals ?? {};
  return {
    conclusion,
    total: tests,
    passed,
    failed,
    skipped,
    todo,
    flaky,
    'failed-files': JSON.stringify(report ? failedFiles(report) : []),
    time: (report?.durationMs ?? 0) / 1000,
    'tap-file': files?.tap ?? '',
    'junit-file': files?.junit ?? '',
    'json-file': files?.json ?? '',
    'summary-file': files?.markdown ?? '',
    'html-file': files?.html ?? '',
    'check-url': checkUrl ?? '',
    'artifact-id': artifact?.id ?? '',
    'artifact-url': artifact?.url ?? '',
    'html-url': pageUrl ?? '',
  };
}

function failedFiles({ files }: Report): string[] {
  const names = new Set(files.filter(({ status }) => status === 'failed').map(({ name }) => name));
  let characters = 0;
  return [...names].filter((name) => {
    characters += JSON.stringify(name).length + 1;
    return characters <= FAILED_FILES_CHARACTERS;
  });
}
