/** What is wrong with a stream, besides its failing points. */
export interface Fault {
    /** `subtest` marks failing points under a passing one, which a reader of top-level points alone would miss. */
    kind: 'plan' | 'parse' | 'limit' | 'subtest';
    message: string;
    /** The same in prove's words, for the console and `Parser.parseErrors`. */
    proveMessage: string;
}
/** Every fault, with its wording. */
export declare const FAULTS: {
    noPlan: () => Fault;
    planNotMet: (planned: number, ran: number) => Fault;
    planInTheMiddle: (planned: number) => Fault;
    secondPlan: () => Fault;
    outsidePlan: (number: number, planned: number) => Fault;
    neverReported: (missing: number, repeated: number) => Fault;
    falseTodo: (counted: number, read: number, lines: readonly string[]) => Fault;
    outOfSequence: (found: number, expected: number) => Fault;
    lateVersion: () => Fault;
    oldVersion: (version: number) => Fault;
    newVersion: (version: number) => Fault;
    notTap: (line: string) => Fault;
    brokenYaml: (cause: string) => Fault;
    subtestFails: (name: string) => Fault;
    subtestCutShort: (name: string) => Fault;
    inSubtest: (name: string, inner: Fault) => Fault;
    lineTooLong: () => Fault;
    tooDeep: () => Fault;
    yamlPastLimit: (cause: string) => Fault;
};
