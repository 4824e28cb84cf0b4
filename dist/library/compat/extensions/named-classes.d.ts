import { type FormatterClass, Harness, type HarnessOptions } from '../harness/harness.js';
import type { HarnessFormatter } from '../harness/harness-options.js';
/** A class that extends `Harness`. */
export type HarnessClass = new (options: HarnessOptions) => Harness;
/** The formatter that a name stands for: one of ours, by our name or by Perl's, or a JavaScript module's. */
export declare function loadFormatter(name: string, cwd: string): Promise<FormatterClass | HarnessFormatter>;
/** The harness that a name stands for: ours, by Perl's name, or a JavaScript module's. */
export declare function loadHarness(name: string, cwd: string): Promise<HarnessClass>;
