import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { join as joinWords } from 'shlex';
import { CLI } from './processes.js';

/** Starts the bundled command on a pseudo-terminal, which `script` provides. */
export function inTerminal(cwd, args, { columns = 80, env = {} } = {}) {
  const line = `stty cols ${columns} rows 40; ${joinWords([process.execPath, CLI, ...args])}; status=$?; stty -a >"$HOME/.stty"; exit $status`;
  const child = spawn('script', ['-qefc', line, '/dev/null'], {
    cwd,
    env: { PATH: process.env.PATH, HOME: cwd, TERM: 'xterm', SHELL: '/bin/sh', ...env },
  });
  const ended = new Promise((resolve) => child.on('close', resolve));
  let seen = 0;
  const terminal = {
    raw: '',
    ended,
    type: (keys) => child.stdin.write(keys),
    /** Waits for this to be printed after the last thing waited for, and gives all that came meanwhile. */
    async shows(pattern) {
      for (;;) {
        const text = plain(terminal.raw).slice(seen);
        const match = pattern.exec(text);
        if (match) {
          seen += match.index + match[0].length;
          return text.slice(0, match.index + match[0].length);
        }
        if (child.exitCode !== null) throw new Error(`It ended without ${pattern}:\n${text}`);
        await sleep(25);
      }
    },
  };
  child.stdout.setEncoding('utf8').on('data', (text) => {
    terminal.raw += text;
  });
  return terminal;
}

/** Text without colours, cursor movements and carriage returns. */
export const plain = (text) => text.replace(/\x1b\[[\d;]*[A-Za-z]|\r/g, '');

/** The lines that are left on the screen, without their colours. */
export function screenOf(raw) {
  const rows = [''];
  for (const [token] of raw.replace(/\x1b\[[\d;]*m|\r/g, '').matchAll(/\x1b\[[AJ]|\n|[^\n\x1b]+|\x1b/g)) {
    if (token === '\n') rows.push('');
    else if (token === '\x1b[A') rows.pop();
    else rows[rows.length - 1] = token === '\x1b[J' ? '' : rows.at(-1) + token;
  }
  return rows;
}
