import { type Replayable } from '../../tap/lines.js';
/**
 * Takes secrets out of text, also where a test library has escaped or wrapped them, or a limit has cut them short. Text may be
 * redacted again, when more secrets are known.
 */
export declare class Redactor {
    #private;
    constructor(secrets?: Iterable<string>);
    add(secret: string): void;
    /** Adds the values that some output passes to `::add-mask::`. */
    learnFrom(output: Replayable): void;
    readonly redact: (text: string) => string;
}
/** The value that a line passes to `::add-mask::`, as printed and as the runner reads it. */
export declare function masksIn(line: string): string[];
