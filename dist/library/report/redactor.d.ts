import { type Replayable } from '../tap/lines.js';
/** Takes secrets out of text, also where a test library has escaped them or a limit has cut them short. */
export declare class Redactor {
    #private;
    constructor(secrets?: Iterable<string>);
    add(secret: string): void;
    /** Adds the values that some output passes to `::add-mask::`. */
    learnFrom(output: Replayable): void;
    readonly redact: (text: string) => string;
}
