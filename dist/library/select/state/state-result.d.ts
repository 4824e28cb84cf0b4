/** The version of the state file. */
export declare const STATE_VERSION = 1;
/** What is remembered of one test file; after App::Prove::State::Result::Test. Times are seconds since 1970. */
export declare class TestState {
    readonly name: string;
    /** How long its last run took, in seconds. */
    elapsed: number;
    /** The run that it last ran in. */
    generation: number;
    /** Its place among all tests ever run. */
    sequence: number;
    /** Its failed points, plus 1 if it failed. */
    result: number;
    /** Its TODO points. */
    numTodo: number;
    /** When its last run ended. */
    runTime: number | undefined;
    lastPassTime: number | undefined;
    lastFailTime: number | undefined;
    totalPasses: number;
    totalFailures: number;
    /** When the file was last changed, as of loading the state. */
    mtime: number | undefined;
    constructor(name: string);
    /** As the state file has it. */
    get raw(): Record<string, number>;
}
/** The members of a `TestState` by their keys in the state file. */
export declare const STORED_MEMBERS: {
    readonly elapsed: "elapsed";
    readonly gen: "generation";
    readonly last_fail_time: "lastFailTime";
    readonly last_pass_time: "lastPassTime";
    readonly last_result: "result";
    readonly last_run_time: "runTime";
    readonly last_todo: "numTodo";
    readonly mtime: "mtime";
    readonly seq: "sequence";
    readonly total_failures: "totalFailures";
    readonly total_passes: "totalPasses";
};
/** What is remembered of a suite; after App::Prove::State::Result. */
export declare class StateResult {
    #private;
    readonly stateVersion = 1;
    /** The class that `test` makes. */
    testClass: new (name: string) => TestState;
    /** Counts the runs that were saved, and this one. */
    generation: number;
    /** When the state was last saved, in seconds since 1970. */
    lastRunTime: number | undefined;
    /** In the order that they last ran. */
    get tests(): TestState[];
    get testNames(): string[];
    get numTests(): number;
    /** One test's state, which is added if there is none. */
    test(given: string): TestState;
    remove(name: string): this;
    /** As the state file has it. */
    get raw(): Record<string, unknown>;
}
