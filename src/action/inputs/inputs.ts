import { lstatSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { UsageError } from '../../base/errors.js';
import { parseCount, parseDuration, parseJobs, parseShard, type Shard } from '../../base/quantities.js';
import { parseRuleList, parseRulesYaml, type Rules } from '../../spec/rules/rules.js';
import { parseShell } from '../../spec/shell.js';
import { describeFolder } from './folder-contents.js';
import { type InputReader, refuse, settingOf } from './input-reader.js';

const ARTIFACT_NAME = /^[^":<>|*?\\/\n]{1,255}$/;
const COMMIT = /^(?:[\da-f]{40}|[\da-f]{64})$/i;

/** The inputs that the command has flags for. What is absent or empty is left to `args` and `.proverc`. */
export interface SuiteInputs {
  args: { text: string | undefined; words: string[] };
  files: string[];
  run: string[];
  wrap: string | undefined;
  shell: string | undefined;
  exec: string[] | undefined;
  jobs: number | undefined;
  rules: Rules | undefined;
  exclusive: string[];
  timeoutMs: number | undefined;
  retries: number | undefined;
  shard: Shard | undefined;
  timings: string | undefined;
  preload: string[];
  failFast: boolean;
  findCulprit: boolean;
  culpritTimeoutMs: number | undefined;
  base: string | undefined;
  build: string | undefined;
  reportDirectory: string | undefined;
}

/** All inputs, checked. action.yml describes them. */
export interface Inputs {
  /** Absolute. */
  workingDirectory: string;
  suite: SuiteInputs;
  mergeArtifacts: string[];
  history: boolean;
  token: string | undefined;
  jobToken: string | undefined;
  hasJobToken: boolean;
  shareOidc: boolean;
  checkName: string | undefined;
  commit: string | undefined;
  annotations: 'auto' | 'check' | 'log' | 'none';
  maxAnnotations: number;
  jobSummary: boolean;
  comment: 'never' | 'failure' | 'always';
  uploadArtifact: boolean;
  uploadHtml: boolean;
  artifactName: string | undefined;
  retentionDays: number | undefined;
  failOnError: boolean;
  failOnEmpty: boolean;
  failOnFlaky: boolean;
  /** The leg's values as text. */
  matrix: Record<string, string>;
}

/** Throws a `UsageError` for the first bad input. */
export function readInputs(read: InputReader, workspace: string): Inputs {
  const workingDirectory = readWorkingDirectory(read, workspace);
  const suite = readSuiteInputs(read, workingDirectory);
  const mergeArtifacts = read.list('merge-artifacts');
  const rival = ['files', 'run', 'wrap', 'shard'].find((name) => read.lines(name).length > 0);
  if (mergeArtifacts.length > 0 && rival) {
    throw new UsageError(
      `The input ${rival} is ${JSON.stringify(read.text(rival))}, but must be empty beside merge-artifacts, which runs nothing. Merge in a step of its own.`,
    );
  }
  const token = read.text('token') ?? read.text('job-token');
  return {
    workingDirectory,
    suite,
    mergeArtifacts,
    history: read.boolean('history') ?? true,
    token,
    jobToken: read.text('job-token'),
    hasJobToken: token === read.text('job-token'),
    shareOidc: read.boolean('share-oidc') ?? false,
    checkName: read.matching('check-name', /^.{1,255}$/, 'one line of at most 255 characters'),
    commit: read.matching('commit', COMMIT, "a commit's full SHA, of 40 hexadecimal digits")?.toLowerCase(),
    annotations: read.choice('annotations', ['auto', 'check', 'log', 'none']) ?? 'auto',
    maxAnnotations: read.parsed('max-annotations', parseCount) ?? 500,
    jobSummary: read.boolean('job-summary') ?? true,
    comment: read.choice('comment', ['never', 'failure', 'always']) ?? 'never',
    uploadArtifact: read.boolean('upload-artifact') ?? true,
    uploadHtml: read.boolean('upload-html') ?? false,
    artifactName: read.matching(
      'artifact-name',
      ARTIFACT_NAME,
      'one line of at most 255 characters, without any of " : < > | * ? \\ /',
    ),
    retentionDays: read.parsed('retention-days', parseCount),
    failOnError: read.boolean('fail-on-error') ?? true,
    failOnEmpty: read.boolean('fail-on-empty') ?? true,
    failOnFlaky: read.boolean('fail-on-flaky') ?? false,
    matrix: read.parsed('matrix', parseMatrix) ?? {},
  };
}

function readSuiteInputs(read: InputReader, cwd: string): SuiteInputs {
  const exists = (name: string): boolean => isThere(() => lstatSync(resolve(cwd, name)));
  return {
    args: { text: read.text('args'), words: read.words('args') ?? [] },
    files: read.list('files', exists),
    run: read.commands('run'),
    wrap: read.text('wrap'),
    shell: read.parsed('shell', parseShell),
    exec: read.words('exec'),
    jobs: read.parsed('jobs', parseJobs),
    rules: readRules(read),
    exclusive: read.list('exclusive', exists),
    timeoutMs: read.parsed('timeout', parseDuration),
    retries: read.parsed('retries', parseCount),
    shard: read.parsed('shard', parseShard),
    timings: read.text('timings'),
    preload: read.list('preload').flatMap((line) => line.split(/\s+/)),
    failFast: read.boolean('fail-fast') ?? false,
    findCulprit: read.boolean('find-culprit') ?? false,
    culpritTimeoutMs: read.parsed('culprit-timeout', parseDuration),
    base: read.text('base'),
    build: read.text('build'),
    reportDirectory: read.text('report-directory'),
  };
}

function readWorkingDirectory(read: InputReader, workspace: string): string {
  const given = read.text('working-directory') ?? '.';
  const path = resolve(workspace, given);
  if (isThere(() => statSync(path).isDirectory())) return path;
  const expected = `a folder that exists, as a path from the workspace. ${describeFolder(workspace)}`;
  return refuse(settingOf('working-directory'), given, expected.replace(/\.$/, ''));
}

function readRules(read: InputReader): Rules | undefined {
  // The tests' names lose their `./` too.
  const lines = read.list('rules').map((line) => line.replace(/^(par|seq)=\.\//, '$1='));
  if (lines[0] === undefined) return undefined;
  const isYaml = /^(?:---|[-{[]|\w+ *:)/.test(lines[0]);
  return isYaml ? parseRulesYaml(settingOf('rules'), read.raw('rules')) : parseRuleList(settingOf('rules'), lines);
}

function parseMatrix(setting: string, value: string): Record<string, string> {
  const textOf = (item: unknown): string =>
    typeof item === 'object' && item !== null ? Object.values(item).map(textOf).join(' ') : String(item);
  try {
    return Object.fromEntries(Object.entries(JSON.parse(value) ?? {}).map(([key, item]) => [key, textOf(item)]));
  } catch {
    return refuse(setting, value, 'a JSON object, or be left out');
  }
}

function isThere(look: () => unknown): boolean {
  try {
    return Boolean(look());
  } catch {
    return false;
  }
}
