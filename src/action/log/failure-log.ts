import { cutText, plural } from '../../base/text.js';
import type { DiagnosedFile } from '../../report/assemble/assembler.js';
import { type Entry, entriesOf, occurrencesIn } from '../../report/findings/entries.js';
import { describeEntry, headingOf } from '../../report/findings/entry-text.js';
import { type Extent, visibleLine } from '../../report/findings/excerpt.js';
import { fatalErrorOf, findingsOf } from '../../report/findings/findings.js';
import { placeOf } from '../../report/formats/failure-text.js';
import type { Log } from '../../report/workflow-log/log.js';

const ENTRIES = { file: 5, run: 200 };
const MOST_ROWS = 5;
const MESSAGE: Extent = { lines: 25, bytes: 2000 };
const HEADING_BYTES = 500;

/** Says what failed in each file, with its source, where it can be read without opening a group. */
export class FailureLog {
  /** The first file that each error ended. */
  readonly #victims = new Map<string, string>();
  #room = ENTRIES.run;

  constructor(private readonly log: Log) {}

  show({ file, failures }: DiagnosedFile): void {
    // Problems that have no known cause are in the file's group, and there is no more to say of them.
    if (this.#room <= 0 || (failures.length === 0 && !file.cause)) return;
    const occurrences = occurrencesIn(findingsOf({ files: [file], failures }), 'failing');
    const entries = entriesOf(occurrences.filter(({ finding }) => finding.title !== null || file.cause));
    const blocks = entries.slice(0, ENTRIES.file).map((entry) => this.#describe(entry));
    const unshown = entries.slice(ENTRIES.file).flat().length;
    if (unshown > 0) blocks.push(visibleLine(`… and ${plural(unshown, 'more failure')} in ${file.name}`));
    if (blocks.length > 0) this.log.print(`${blocks.join('\n\n')}\n`);
  }

  #describe(entry: Entry): string {
    const [{ finding, testFile }] = entry;
    const place = placeOf(finding);
    const origin = finding.title !== null && finding.file !== testFile.name && `in ${testFile.name}`;
    const facts = [cutText(headingOf(entry), HEADING_BYTES), place, origin].filter(Boolean).join(' · ');
    const heading = `✗ ${visibleLine(facts)}`;
    const error = entry.length === 1 ? fatalErrorOf(finding) : undefined;
    const victim = error && this.#victims.get(error);
    if (victim) return `${heading} · as in ${visibleLine(victim)}`;
    if (error) this.#victims.set(error, testFile.name);
    this.#room--;
    return `${heading}\n${describeEntry(entry, MOST_ROWS, MESSAGE).replace(/^(?=.)/gm, '    ')}`;
  }
}
