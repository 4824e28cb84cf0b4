import type { OpenSource } from '../process/supervise.js';
import { type Source, SourceHandler } from './source.js';
/** Runs JavaScript with the `node` on the PATH, which is the project's choice, or else with the one that runs us. */
export declare class JavaScriptHandler extends SourceHandler {
    #private;
    canHandle({ file }: Source): number;
    open(source: Source): OpenSource;
}
