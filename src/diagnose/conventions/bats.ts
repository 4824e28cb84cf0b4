import { linesUntil } from '../lines.js';
import { matchShort, type Reader } from './trace.js';

const CALL = /^\s*\(?(?:from function `[^']*' )?in (?:\w+ ?)?file (.+), line (\d+)(?:-\d+)?(?:,|\)|, \w+\))$/;

/** The chain of calls that bats and ShellSpec print, innermost first. What the test printed follows it. */
export const readCallChain: Reader = (lines, scope) => {
  const start = lines.findIndex((line) => matchShort(CALL, line));
  if (start < 0) return undefined;
  const chain = linesUntil(lines.slice(start), (line) => !matchShort(CALL, line));
  const frames = chain.flatMap((line) => {
    const [, file, number] = CALL.exec(line) ?? [];
    return scope.frameAt(file, number);
  });
  const [command = '', ...output] = lines.slice(start + chain.length);
  return { frames, remarks: [...lines.slice(0, start), command.trim(), ...output] };
};
