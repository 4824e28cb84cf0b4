import { type Report, type Results, withReport } from '../report.js';

/** Fields whose values are ours, and are read by programs. */
const OWN_WORDS = new Set(['status', 'kind', 'finding', 'startedAt', 'commit', 'split', 'digest']);

type Redact = (text: string) => string;

/**
 * A report without the secrets that `redact` knows, in whichever field they are. The files keep their order and
 * distinct names, and a place whose path holds a secret becomes unknown. What has no secret stays the same object.
 */
export function redactReport(report: Report, redact: Redact): Report {
  const names = report.files.flatMap(({ name, leg }) => (leg === undefined ? [name] : [name, leg]));
  const renamed = distinctNames(new Set(names), redact);

  const redactValue = (value: unknown): unknown => {
    if (typeof value === 'string') return renamed.get(value) ?? redact(value);
    if (typeof value !== 'object' || value === null) return value;
    if (!Array.isArray(value)) return redactFields(value);
    if (value.length === 0) return value;
    const items = value.filter((item) => !isSecretRange(item)).map(redactValue);
    return items.length === value.length && items.every((item, index) => item === value[index]) ? value : items;
  };
  const redactFields = (fields: object): object => {
    let result = fields;
    for (const key of Object.keys(fields)) {
      const value: unknown = Reflect.get(fields, key);
      // A leg's keys are the user's, so none of them is one of ours.
      const redacted = OWN_WORDS.has(key) && fields !== report.origin.leg ? value : redactValue(value);
      if (redacted !== value) result = { ...result, [key]: redacted, ...(key === 'patch' && { isPatchAltered: true }) };
    }
    if (result === fields || fields === report.origin.leg || !hasSecretPath(fields)) return result;
    const { source: _, ...unplaced }: { source?: unknown } = result;
    return { ...unplaced, file: null, ...('line' in fields && { line: null }) };
  };
  const hasSecretPath = (place: object): boolean =>
    'file' in place && typeof place.file === 'string' && redact(place.file) !== place.file;
  // A range of lines says nothing without its file.
  const isSecretRange = (item: unknown): boolean =>
    typeof item === 'object' && item !== null && 'startLine' in item && hasSecretPath(item);

  return redactFields(report) as Report;
}

/** The same for results, whose files go on finding their output. */
export function redactResults(results: Results): Results {
  return withReport(results, redactReport(results.report, results.redact));
}

/** Failures and culprits find their file by its name and leg, so no two of these may become one. */
function distinctNames(names: ReadonlySet<string>, redact: Redact): Map<string, string> {
  const renamed = new Map<string, string>();
  const taken = new Set(names);
  const repeats = new Map<string, number>();
  for (const name of names) {
    const redacted = redact(name);
    if (redacted === name) continue;
    let [distinct, repeat] = [redacted, repeats.get(redacted) ?? 1];
    while (taken.has(distinct)) distinct = `${redacted} (${++repeat})`;
    repeats.set(redacted, repeat);
    taken.add(distinct);
    renamed.set(name, distinct);
  }
  return renamed;
}
