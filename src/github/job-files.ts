import { statSync } from 'node:fs';
import { setOutput, summary } from '@actions/core';
import { JOB_SUMMARY_BYTES } from '../report/markdown/summary.js';

/** Adds to the job summary, in the room that anything a test wrote there has left. */
export async function addJobSummary(render: (maxBytes: number) => string): Promise<void> {
  const used = statSync(process.env.GITHUB_STEP_SUMMARY ?? '', { throwIfNoEntry: false })?.size ?? 0;
  const gap = used > 0 ? '\n\n' : '';
  await summary.addRaw(gap + render(Math.max(0, JOB_SUMMARY_BYTES - used))).write();
}

/** Sets the step's outputs. */
export function setOutputs(outputs: Readonly<Record<string, string | number>>): void {
  for (const [name, value] of Object.entries(outputs)) setOutput(name, String(value));
}
