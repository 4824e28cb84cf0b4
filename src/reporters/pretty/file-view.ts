import { plural } from '../../base/text.js';
import type { DiagnosedFile } from '../../report/assemble/assembler.js';
import { compareMessage } from '../../report/findings/differences.js';
import { type Entry, entriesOf, occurrencesIn } from '../../report/findings/entries.js';
import { headingOf } from '../../report/findings/entry-text.js';
import type { Extent } from '../../report/findings/excerpt.js';
import { headOf, tailOf } from '../../report/findings/excerpt.js';
import {
  fatalErrorOf,
  findingsOf,
  labelOfProblems,
  saysMoreThan,
  wasCancelled,
} from '../../report/findings/findings.js';
import { listRows, messageOf } from '../../report/findings/rows.js';
import type { Excerpted } from '../../report/findings/source-excerpt.js';
import { sourceRowsOf } from '../../report/findings/source-excerpt.js';
import { listProblems } from '../../report/formats/failure-text.js';
import { formatDuration } from '../../report/markdown/headline.js';
import type { FileReport } from '../../report/report.js';
import { labelOf } from '../../report/report.js';
import { totalOf } from '../../tap/counts.js';
import { paintComparison } from './comparison.js';
import { harmless, harmlessLine, type Screen } from './screen.js';

const ENTRIES_SHOWN = 10;
const ROWS_SHOWN = 10;
const MESSAGE: Extent = { lines: 40, bytes: 4000 };
const STDERR: Extent = { lines: 12, bytes: 1500 };

/** Words each file's result, and what went wrong in it. */
export class FileView {
  /** The first file that each fatal error ended. */
  readonly #victims = new Map<string, string>();

  constructor(private readonly screen: Screen) {}

  /** `✓ t/cart.t  12 tests · 41 ms` */
  heading(file: FileReport): string[] {
    const { paint } = this.screen;
    const { status, counts, skipReason, problems } = file;
    const tests = plural(totalOf(counts), 'test');
    const [mark, ...facts] = wasCancelled(file)
      ? [paint.yellow('■'), 'stopped']
      : {
          passed: [paint.green('✓'), tests],
          failed: [
            paint.red('✗'),
            counts.failed > 0 && `${counts.failed} of ${tests} failed`,
            labelOfProblems(problems),
          ],
          flaky: [paint.yellow('!'), `flaky: passed on attempt ${file.attempts}`],
          skipped: [paint.dim('-'), `skipped${skipReason ? `: ${harmlessLine(skipReason)}` : ''}`],
          'not-run': [paint.dim('·'), 'not run'],
        }[status];
    const name = harmlessLine(labelOf(file));
    const others = [counts.skipped > 0 && `${counts.skipped} skipped`, counts.todo > 0 && `${counts.todo} todo`];
    const all = [...facts, ...others, formatDuration(file.durationMs)].filter(Boolean).join(' · ');
    return this.screen.wrap(`${mark} ${status === 'failed' ? paint.bold(name) : name}  ${paint.dim(all)}`, 0, 2);
  }

  /** A block for each thing that fails the file, and then the command that runs it again. */
  failures({ file, failures }: DiagnosedFile): string[] {
    const { paint } = this.screen;
    const entries = entriesOf(occurrencesIn(findingsOf({ files: [file], failures }), 'failing'));
    if (entries.length === 0) return [];
    const unshown = entries.slice(ENTRIES_SHOWN).flat().length;
    return [
      ...entries.slice(0, ENTRIES_SHOWN).flatMap((entry) => ['', ...this.#entry(entry, file)]),
      ...(unshown > 0 ? ['', ...this.screen.wrap(paint.red(`and ${plural(unshown, 'more failure')}`), 2)] : []),
      // Left to the terminal to wrap, so that it can be copied.
      ...(file.rerun ? ['', `  ${paint.dim('Run it again:')} ${harmlessLine(file.rerun)}`] : []),
      '',
    ];
  }

  #entry(entry: Entry, { name }: FileReport): string[] {
    const [{ finding }] = entry;
    const { screen } = this;
    const { paint } = screen;
    const { title, file, line } = finding;
    const { details, problems } = finding.sightings[0];
    const message = messageOf(finding);
    const rows = listRows(entry, ROWS_SHOWN);
    const caption = harmlessLine(title === null ? listProblems(problems.slice(0, 5)) : headingOf(entry));
    // Never broken, or a terminal could not open it.
    const place = file === null ? [] : [`    ${paint.cyan(harmlessLine(`${file}:${line}`))}`];
    const head = [...screen.wrap(`${paint.red('●')} ${paint.bold(caption)}`, 2, 2), ...place];

    const error = entry.length === 1 ? fatalErrorOf(finding) : undefined;
    const victim = error && this.#victims.get(error);
    if (victim) return [...head, ...screen.wrap(paint.dim(`The same error as in ${harmlessLine(victim)}.`), 4)];
    if (error) this.#victims.set(error, name);
    const showsStderr = title === null && line === null && saysMoreThan(message, details);
    const paragraphs = [
      this.#frame(finding),
      message ? screen.wrap(paintComparison(compareMessage(harmless(headOf(message, MESSAGE))), paint), 4, 2) : [],
      rows ? screen.wrap(harmless(rows), 4, 2) : [],
      showsStderr
        ? screen.wrap(`${paint.dim('The end of standard error:')}\n${harmless(tailOf(details, STDERR))}`, 4)
        : [],
    ];
    return [...head, ...paragraphs.flatMap((lines) => (lines.length > 0 ? ['', ...lines] : []))];
  }

  #frame(place: Excerpted): string[] {
    const { paint } = this.screen;
    const rows = sourceRowsOf(place);
    const width = Math.max(...rows.map(({ number = '' }) => String(number).length));
    return rows.map(({ number = '', text, isMarked }) => {
      const [margin, code] = [`${String(number).padStart(width)} │`, harmlessLine(text)];
      const row = isMarked ? `${paint.red('>')} ${margin} ${paint.bold(code)}` : paint.dim(`  ${margin} ${code}`);
      return this.screen.cut(`    ${row}`);
    });
  }
}
