import { getSystemErrorMap } from 'node:util';

/** A mistake in what the user asked for. Its message names the cause and the cure, and is shown without a stack. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

/** The message of whatever was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A system error's code, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

/** A system error in words, without Node's call and path: `permission denied`. */
export function reasonOf(error: unknown): string {
  const number = error instanceof Error && 'errno' in error && typeof error.errno === 'number' ? error.errno : 0;
  return (number < 0 && getSystemErrorMap().get(number)?.[1]) || messageOf(error);
}
