import type { SuiteRun } from '../execute/events.js';
import type { FileRun } from '../execute/file-run.js';
import type { DiagnosedFile } from '../report/assemble/assembler.js';
import type { Results } from '../report/report.js';
import type { RunSpec } from '../spec/run-spec.js';
import type { Audience } from './audience.js';
import type { Reporter, RunEvent } from './events.js';

const UNFINISHED = { finding: 'undecided', reason: 'The search for the culprit was stopped before its end.' } as const;

/** Notes the files that fail, and afterwards has their cause searched for. A run that passes loads none of that. */
export class CulpritSearch implements Reporter {
  readonly needsReport = true;
  readonly #failed = new Map<FileRun, DiagnosedFile>();

  constructor(
    private readonly spec: RunSpec,
    private readonly signal: AbortSignal | undefined,
  ) {}

  onEvent(event: RunEvent): void {
    if (event.type === 'file-settled' && event.file.status === 'failed') this.#failed.set(event.run, event);
  }

  /** The results with the findings. `keep` first gets those that are to stand if this process is killed meanwhile. */
  async addTo(
    draft: Results,
    suite: SuiteRun,
    audience: Audience,
    keep: (interim: Results) => Promise<unknown>,
  ): Promise<Results> {
    const failed = [...this.#failed.keys()];
    if (failed.length === 0 || draft.report.cancelled) return draft;
    const { addDiscoveries } = await import('../report/assemble/add-discoveries.js');
    const investigations = new Map(failed.map((run) => [run, UNFINISHED]));
    await keep(addDiscoveries(draft, { culprits: [], investigations }, this.#failed));

    const { investigate } = await import('../investigate/investigate.js');
    const onProgress = (message: string): void => audience.emit({ type: 'searching', message: draft.redact(message) });
    const discoveries = await investigate(failed, suite, this.spec, { signal: this.signal, onProgress });
    return addDiscoveries(draft, discoveries, this.#failed);
  }
}
