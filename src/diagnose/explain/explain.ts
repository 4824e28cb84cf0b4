import type { Evidence } from '../evidence/gather.js';
import { splitBlocks } from '../evidence/yaml-fields.js';
import type { Explanation } from './explanation.js';
import { explainBlocks } from './from-blocks.js';
import { explainReport, reportAfter } from './from-report.js';
import { explainText } from './from-text.js';
import type { WholeOutput } from './whole-output.js';

/** Reads a failure's diagnostics in the most telling form that they take. */
export function explain(evidence: Evidence, whole: WholeOutput): Explanation {
  if (evidence.report) return explainReport(evidence.report, evidence, whole);
  const blocks = splitBlocks(evidence.after);
  if (blocks.blocks.length > 0) return explainBlocks(blocks, evidence, whole);
  const report = reportAfter(evidence);
  return report ? explainReport(report, evidence, whole) : explainText(evidence, whole);
}
