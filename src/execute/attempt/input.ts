import { messageOf } from '../../base/errors.js';
import { splitWords } from '../../base/words.js';
import { shellCommand } from '../process/shell/shell.js';
import { startProcess } from '../process/start.js';
import type { OpenSource } from '../process/supervise.js';
import { chooseHandler, unusableSource } from '../source/choose.js';
import { perlCall } from '../source/perl.js';
import { type RawSource, Source, type SourceHandler, type SourceOptions } from '../source/source.js';
import type { Spool } from './spool.js';

/** Where a `Parser` gets its TAP, and how a test is run. Give one of `tap`, `source`, `exec` and `shell`. */
export interface InputOptions {
  /** The TAP itself: text, bytes or lines. */
  tap?: string | Uint8Array | readonly string[];
  /** Whatever a `SourceHandler` can open: most often a test file's name. */
  source?: RawSource;
  /** A program and its arguments; one string is split into words. No shell is involved. */
  exec?: string | readonly string[];
  /** A whole command for the shell. */
  shell?: string;
  /** The shell for that, as `--shell` takes it. */
  shellName?: string | undefined;
  /** Handlers to ask about `source` besides the built-in ones. */
  sources?: readonly SourceHandler[] | undefined;
  /** Switches for Perl; one string is split as a shell would. */
  switches?: string | readonly string[] | undefined;
  testArgs?: readonly string[] | undefined;
  /** Read standard error as TAP too. */
  merge?: boolean | undefined;
  cwd?: string | undefined;
  /** All the test's variables; by default ours. */
  env?: NodeJS.ProcessEnv | undefined;
  stdin?: 'inherit' | 'ignore' | undefined;
  /** Where the test's standard error is shown: by default on ours. */
  stderr?: 'inherit' | 'ignore' | ((chunk: Uint8Array) => void) | undefined;
  /** Keeps both streams on disk, for `recording`. */
  recordTo?: Spool | undefined;
}

/** A list as it is, or a string split as a shell would. */
export function wordsOf(given: string | readonly string[]): readonly string[] {
  return typeof given === 'string' ? splitWords(given) : given;
}

/** Starts or opens the input. Whatever goes wrong is the source's ending, so that it fails this test alone. */
export function openInput(input: InputOptions, onStderr: SourceOptions['onStderr']): OpenSource {
  const { tap, exec, shell, shellName, switches = [], testArgs = [], merge = false, stdin = 'inherit' } = input;
  const { cwd = process.cwd(), env = process.env } = input;
  const surroundings = { cwd, env, stdin, merge, onStderr };
  if (exec !== undefined) return startProcess({ command: [...wordsOf(exec), ...testArgs] }, surroundings);

  try {
    if (shell !== undefined) {
      const { variables } = perlCall({ switches: wordsOf(switches).filter((each) => each.startsWith('-I')), env });
      const line = shellCommand(shell, 'command', shellName, surroundings);
      return startProcess(line, { ...surroundings, env: { ...env, ...variables } });
    }
    const raw = input.source ?? (typeof tap === 'string' ? Buffer.from(tap) : (tap ?? []));
    const source = new Source(raw, { ...surroundings, switches: wordsOf(switches), testArgs });
    const handler = chooseHandler(source, input.sources);
    return handler
      ? asOpenSource(handler.open(source))
      : unusableSource(source.fileFailure ?? 'no handler can open this source');
  } catch (error) {
    return unusableSource(`cannot open it: ${messageOf(error)}`);
  }
}

function asOpenSource(opened: ReturnType<SourceHandler['open']>): OpenSource {
  if (typeof opened === 'string') return { output: [opened] };
  if (Symbol.asyncIterator in opened) return { output: opened };
  if (opened.output) return opened;
  throw new Error("a handler's open must return text, a stream or source.run(…); to wait, make it an async generator");
}
