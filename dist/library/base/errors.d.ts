/** A mistake in what the user asked for. Its message names the cause and the cure, and is shown without a stack. */
export declare class UsageError extends Error {
    readonly name = "UsageError";
}
/** The message of whatever was thrown. */
export declare function messageOf(error: unknown): string;
/** A system error's code, such as `ENOENT`. */
export declare function codeOf(error: unknown): string | undefined;
/** A system error in words, without Node's call and path: `permission denied`. */
export declare function reasonOf(error: unknown): string;
