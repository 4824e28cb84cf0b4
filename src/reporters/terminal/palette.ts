import { inspect } from 'node:util';
import type { Result } from '../../tap/results.js';

// prove ends every colour with a full reset, which colour libraries avoid, and so we write the codes ourselves.
const RESET = '\x1b[0m';
const RESULT_COLOURS = { failed: '\x1b[31m', skipped: '\x1b[37m\x1b[44m', todo: '\x1b[33m' };

/** Colours text as prove does, or leaves it alone. */
export interface Palette {
  failure(text: string): string;
  success(text: string): string;
  /** `text` is how `result` is shown. */
  result(text: string, result: Result): string;
}

const unchanged = (text: string): string => text;

/** The palette without colours. */
export const PLAIN: Palette = { failure: unchanged, success: unchanged, result: unchanged };

/** The palette with colours, two of which the environment can change. */
export function colourPalette(env: NodeJS.ProcessEnv): Palette {
  const failure = codeFor(env.HARNESS_SUMMARY_COLOR_FAIL) ?? codeFor('red');
  const success = codeFor(env.HARNESS_SUMMARY_COLOR_SUCCESS) ?? codeFor('green');
  return {
    failure: (text) => (text.endsWith('\n') ? `${failure}${text.slice(0, -1)}${RESET}\n` : failure + text + RESET),
    success: (text) => success + text + RESET,
    result: (text, result) => colourOf(result) + text + RESET,
  };
}

function colourOf(result: Result): string {
  if (result.type !== 'test') return '';
  if (!result.isOk) return RESULT_COLOURS.failed;
  if (result.hasSkip) return RESULT_COLOURS.skipped;
  return result.hasTodo ? RESULT_COLOURS.todo : '';
}

/** Takes Term::ANSIColor's names, as in `bold bright_red on_white`. */
function codeFor(names = ''): string | undefined {
  const numbers = names
    .toLowerCase()
    .split(/\s+/)
    .map((name) => {
      const [, isBackground, isBright, base = ''] = /^(on_)?(bright_)?([a-z]+)$/.exec(name) ?? [];
      const nodeName = isBackground ? `bg${base.charAt(0).toUpperCase()}${base.slice(1)}` : base;
      return inspect.colors[nodeName + (isBright ? 'Bright' : '')]?.[0];
    })
    .filter((number) => number !== undefined);
  return numbers.length > 0 ? `\x1b[${numbers.join(';')}m` : undefined;
}
