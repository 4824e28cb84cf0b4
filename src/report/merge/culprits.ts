import { groupBy } from '../findings/findings.js';
import type { Culprit, Failure } from '../report.js';
import type { OpenFolder } from './folder.js';
import type { Part } from './parts.js';

/**
 * The culprits of the parts that were kept, with one entry for a change that several found.
 * @param indices where each of their failures is in the merged report
 */
export function mergeCulprits(
  folders: readonly OpenFolder[],
  parts: readonly Part[],
  indices: ReadonlyMap<Failure, number>,
): Culprit[] {
  const found = folders.flatMap(({ name, report: { culprits = [], failures } }) => {
    const files = parts.filter((part) => (part.container ?? part.name) === name).flatMap((part) => part.files);
    const failed = new Set(files.filter(({ file }) => file.status === 'failed').map(({ file }) => file.name));
    return culprits
      .map((culprit) => ({
        ...culprit,
        failures: culprit.failures.flatMap((index) => indices.get(failures[index] as Failure) ?? []),
        files: culprit.files.filter((file) => failed.has(file)),
        revived: (culprit.revived ?? []).filter((file) => failed.has(file)),
      }))
      .filter((culprit) => culprit.failures.length + culprit.files.length + culprit.revived.length > 0);
  });
  return groupBy(found, ({ changes, patch }) => JSON.stringify([changes, patch])).map((alike) => {
    const { revived: _, broken: __, ...first } = alike[0];
    const revived = [...new Set(alike.flatMap((each) => each.revived))];
    const broken = alike.reduce((sum, each) => sum + (each.broken ?? 0), 0);
    return {
      ...first,
      failures: alike.flatMap(({ failures }) => failures).sort((one, other) => one - other),
      files: [...new Set(alike.flatMap(({ files }) => files))],
      ...(revived.length > 0 && { revived }),
      ...(broken > 0 && { broken }),
    };
  });
}
