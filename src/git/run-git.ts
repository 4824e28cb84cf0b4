import { execFile } from 'node:child_process';
import { dirname, resolve } from 'node:path';
import { codeOf, reasonOf } from '../base/errors.js';
import { isFolder } from '../base/paths.js';
import { isRepository } from './root.js';

const DEFAULT_TIMEOUT_MS = 30_000;
const MOST_OUTPUT_BYTES = 256 * 1024 * 1024;
/** A hook that starts us has these set, for a repository or an index that need not be the one meant. */
const OTHER_REPOSITORY = { GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined, GIT_COMMON_DIR: undefined };
/** English, as the answers are read; no question to a terminal; and no lock that a reading command can do without. */
const MANNERS = {
  GIT_DIFF_OPTS: undefined,
  LC_ALL: 'C',
  GIT_TERMINAL_PROMPT: '0',
  GCM_INTERACTIVE: 'never',
  GIT_OPTIONAL_LOCKS: '0',
};

/** Why Git gave no answer. */
export type GitTrouble = 'no-git' | 'no-repository' | 'no-commit' | 'no-content' | 'timeout' | 'aborted' | 'other';

const KNOWN_COMPLAINTS: readonly [RegExp, GitTrouble, string][] = [
  [
    /promisor remote|lazy fetching disabled/,
    'no-content',
    'This is a partial clone, and Git could not fetch the contents that it lacks. Let it reach its remote, or check out without filter and sparse-checkout.',
  ],
  [
    /not a git repository/i,
    'no-repository',
    'Without Git 2.18 or later, actions/checkout downloads only the files: install Git before that step.',
  ],
  [
    /bad object|bad revision|unknown revision|not a valid (?:object|commit) name|invalid object name|needed a single revision/i,
    'no-commit',
    'The clone lacks that commit: fetch it, as by a greater fetch-depth for actions/checkout.',
  ],
  [/dubious ownership|unsafe repository/, 'other', 'Trust it with git config --global --add safe.directory FOLDER.'],
];

/** Git gave no answer. The message is whole sentences that say why and, where that is known, what to do. */
export class GitError extends Error {
  override readonly name = 'GitError';

  constructor(
    message: string,
    readonly trouble: GitTrouble,
    /** Git's exit status, if it ran to its end. */
    readonly status?: number,
  ) {
    super(message);
  }
}

export interface GitOptions {
  /** Its standard input. */
  input?: string | Uint8Array | undefined;
  signal?: AbortSignal | undefined;
  /** 30 seconds unless given. */
  timeoutMs?: number | undefined;
  /** Further variables, such as `GIT_INDEX_FILE`. */
  env?: NodeJS.ProcessEnv | undefined;
}

/**
 * Runs Git in the top folder of a repository, whoever owns it, and gives its standard output. It never answers for a
 * repository further up. Rejects with a `GitError` unless Git exits with 0.
 */
export function runGit(root: string, args: readonly string[], options: GitOptions & { as: 'buffer' }): Promise<Buffer>;
export function runGit(root: string, args: readonly string[], options?: GitOptions): Promise<string>;
export function runGit(
  root: string,
  args: readonly string[],
  options: GitOptions & { as?: 'buffer' } = {},
): Promise<string | Buffer> {
  const { input, signal, timeoutMs = DEFAULT_TIMEOUT_MS } = options;
  // Git does not ask who owns a repository that it is pointed to. Before 2.38 it ignores `-c safe.directory`.
  const place = {
    GIT_DIR: isRepository(root) ? '.git' : undefined,
    GIT_CEILING_DIRECTORIES: dirname(resolve(root)),
  };
  const env = { ...process.env, ...OTHER_REPOSITORY, ...place, ...MANNERS, ...options.env };
  const limits = { timeout: Math.max(1, Math.ceil(timeoutMs)), maxBuffer: MOST_OUTPUT_BYTES, signal };
  const settings = { cwd: root, env, encoding: 'buffer', windowsHide: true, ...limits } as const;
  return new Promise((succeed, fail) => {
    const child = execFile('git', args, settings, (error, stdout, stderr) => {
      if (error) fail(explain(error, stderr.toString(), { root, args, timeoutMs }));
      else succeed(options.as === 'buffer' ? stdout : stdout.toString());
    });
    // If Git ends without reading it all, its exit status says why.
    child.stdin?.on('error', () => {}).end(input);
  });
}

function explain(
  error: Error & { code?: unknown; killed?: boolean | undefined; signal?: string | null | undefined },
  stderr: string,
  { root, args, timeoutMs }: { root: string; args: readonly string[]; timeoutMs: number },
): GitError {
  const command = `git ${args.find((arg, at) => !arg.startsWith('-') && !/^-[cC]$/.test(args[at - 1] ?? '')) ?? ''}`;
  const code = codeOf(error);
  if (code === 'ABORT_ERR') return new GitError(`${command} was stopped.`, 'aborted');
  if (code === 'ENOENT' && !isFolder(root)) return new GitError(`There is no folder ${root}.`, 'no-repository');
  if (code === 'ENOENT') return new GitError('Git is not installed, or not on the PATH. Install it.', 'no-git');
  if (code) return new GitError(`${command} failed in ${root}: ${reasonOf(error)}.`, 'other');
  if (error.killed) return new GitError(`${command} did not end within ${timeoutMs / 1000} s.`, 'timeout');

  const status = typeof error.code === 'number' ? error.code : undefined;
  const [, trouble = 'other', cure = ''] = KNOWN_COMPLAINTS.find(([pattern]) => pattern.test(stderr)) ?? [];
  const said = complaintIn(stderr) || (status ? `exit status ${status}` : `signal ${error.signal}`);
  return new GitError(`${command} failed in ${root}: ${said}. ${cure}`.trimEnd(), trouble, status);
}

/** Git's first errors, without its hints and its usage text. */
function complaintIn(stderr: string): string {
  const lines = stderr.split(/[\r\n]+/).filter(Boolean);
  const errors = lines.filter((line) => /^(?:fatal|error): /.test(line));
  const said = (errors.length > 0 ? errors : lines).map((line) => line.replace(/^(?:fatal|error): |[.\s]+$/g, ''));
  return [...new Set(said)].slice(0, 3).join('; ');
}
