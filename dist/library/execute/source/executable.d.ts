import type { OpenSource } from '../process/supervise.js';
import { type Source, SourceHandler } from './source.js';
/** Runs a program by the interpreter that its first line names, or else by its run bit. */
export declare class ExecutableHandler extends SourceHandler {
    canHandle({ file }: Source): number;
    open(source: Source): OpenSource;
}
