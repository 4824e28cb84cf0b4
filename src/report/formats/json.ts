import type { Results } from '../report.js';

/** `report.json`. Files and failures are written one at a time, and one to a line. */
export function writeJson({ report }: Pick<Results, 'report'>, write: (text: string) => void): void {
  const { files, failures, ...rest } = report;
  write(JSON.stringify(rest, undefined, 2).slice(0, -'\n}'.length));
  for (const [key, entries] of Object.entries({ files, failures })) {
    write(`,\n  "${key}": [`);
    for (const [index, entry] of entries.entries()) write(`${index === 0 ? '' : ','}\n    ${JSON.stringify(entry)}`);
    write(entries.length === 0 ? ']' : '\n  ]');
  }
  write('\n}\n');
}
