import { isOn } from '../../spec/variables.js';

const DEFAULT_COLUMNS = 80;

/** Where text is printed: a stream such as `process.stdout`, or anything with `write`. */
export interface Output {
  write(text: string): unknown;
  readonly isTTY?: boolean | undefined;
  readonly columns?: number | undefined;
}

/** Whether lines can be redrawn and coloured. */
export function isTerminal(output: Output, env: NodeJS.ProcessEnv): boolean {
  return output.isTTY === true && !isOn(env.HARNESS_NOTTY);
}

/** The width to fit lines to. */
export function columnsOf(output: Output, env: NodeJS.ProcessEnv): number {
  const widths = [env.HARNESS_COLUMNS, output.columns, env.COLUMNS].map(Number);
  return widths.find((width) => Number.isInteger(width) && width > 0) ?? DEFAULT_COLUMNS;
}
