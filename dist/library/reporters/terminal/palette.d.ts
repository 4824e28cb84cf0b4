import type { Result } from '../../tap/results.js';
/** Colours text as prove does, or leaves it alone. */
export interface Palette {
    failure(text: string): string;
    success(text: string): string;
    /** `text` is how `result` is shown. */
    result(text: string, result: Result): string;
}
/** The palette without colours. */
export declare const PLAIN: Palette;
/** The palette with colours, two of which the environment can change. */
export declare function colourPalette(env: NodeJS.ProcessEnv): Palette;
