/** A block, a jump or a continued line: its author knows cmd.exe, and a line is no longer a command. */
const CONTROL_FLOW = /^\s*(?:[:()]|@?(?:if|for|goto)\s)|[(^]\s*$/im;
/** The start of a command that may be a batch file, or else quoted text. */
const COMMAND_OR_QUOTED = /(^\s*|(?<![>^])&\s*|\|\|\s*)(?!(?:call|rem|exit|echo|set|cd)\b)([\w.%]|"[^"]*")|"[^"]*"/gi;

/**
 * Has a batch file do what the same lines do in bash. Left alone, cmd.exe goes on after a failure, and never comes back
 * from another batch file, such as `prove` or `npm`.
 */
export function stoppingAtFailure(script: string): string {
  const lines = script
    .replace(/ \\\r?\n/g, ' ')
    .split(/\r?\n/)
    .filter((line) => !/^\s*(?:#|$)/.test(line));
  if (CONTROL_FLOW.test(script)) return script;
  if (lines.length < 2) return lines.join('');
  const called = lines.map((line) =>
    line.replace(COMMAND_OR_QUOTED, (whole, start, word) => (word ? `${start}call ${word}` : whole)),
  );
  return called.join('\nif %errorlevel% neq 0 exit /b %errorlevel%\n');
}
