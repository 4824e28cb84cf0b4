import { failedEnding } from '../process/start.js';
import type { OpenSource } from '../process/supervise.js';
import { ExecutableHandler } from './executable.js';
import { JavaScriptHandler } from './javascript.js';
import { PerlHandler } from './perl.js';
import { FileHandler, StreamHandler, TextHandler } from './recorded.js';
import type { Source, SourceHandler } from './source.js';

const BUILT_IN: readonly SourceHandler[] = [
  new FileHandler(),
  new PerlHandler(),
  new JavaScriptHandler(),
  new ExecutableHandler(),
  new TextHandler(),
  new StreamHandler(),
];

/** The handler with the highest vote. The caller's own come first, and so win a tie. */
export function chooseHandler(source: Source, own: readonly SourceHandler[] = []): SourceHandler | undefined {
  let best: { handler?: SourceHandler; vote: number } = { vote: 0 };
  for (const handler of [...own, ...BUILT_IN]) {
    const vote = handler.canHandle(source);
    if (vote > best.vote) best = { handler, vote };
  }
  return best.handler;
}

/** A source that is over before it began. */
export function unusableSource(failure: string): OpenSource {
  return { output: [], ended: Promise.resolve(failedEnding(failure)) };
}
