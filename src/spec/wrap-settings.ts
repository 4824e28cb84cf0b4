import type { FixedSettings } from './run-spec.js';

type Uses = Record<string, (settings: FixedSettings) => unknown>;

/** What decides how we find and start files. A wrapped command does that by itself. */
const FOR_OUR_OWN_FILES: Uses = {
  exec: ({ exec }) => exec,
  '-l': ({ usesLib }) => usesLib,
  '-b': ({ usesBlib }) => usesBlib,
  '-I': ({ includes }) => includes.length,
  '-T or -t': ({ taint }) => taint,
  '-W or -w': ({ warnings }) => warnings,
  '--merge': ({ merge }) => merge,
  '--ignore-exit': ({ ignoreExit }) => ignoreExit,
  '--ext': ({ extensions }) => extensions.length,
  '--state': ({ state }) => state.length,
  '--shuffle': ({ shuffle }) => shuffle,
  '--reverse': ({ reverse }) => reverse,
  '--source': ({ sources }) => sources.length,
  '--tapversion': ({ version }) => version,
  '--archive': ({ archive }) => archive,
  '--harness': ({ harness }) => harness,
  '-M or -P': ({ modules, plugins }) => modules.length + plugins.length,
  '::': ({ testArgs }) => testArgs.length,
};

/** What applies to the files that Perl's harness hands over, and to no others. */
const FOR_HANDED_FILES: Uses = {
  jobs: ({ hasJobs }) => hasJobs,
  rules: ({ rules }) => rules,
  exclusive: ({ exclusive }) => exclusive.length,
  timeout: ({ timeoutMs }) => timeoutMs,
  retries: ({ retries }) => retries,
  preload: ({ preload }) => preload.length,
  'fail-fast': ({ failFast }) => failFast,
};

/** A warning for each setting that no wrapped command can take. */
export function idleBesideWrap(settings: FixedSettings): string[] {
  return usedOf(FOR_OUR_OWN_FILES, settings).map(
    (name) => `${name} has no effect on a wrapped command. Give it to the harness in the script instead.`,
  );
}

/** A warning if settings were of no use to tests that we could only read. */
export function idleWithoutHarness(settings: FixedSettings, hasReachedSome: boolean): string[] {
  const names = usedOf(FOR_HANDED_FILES, settings).join(', ');
  const scope = hasReachedSome ? "some of the wrapped command's tests" : 'the wrapped command';
  const cause = "Only Perl's harness, run on this machine, hands its files over: use the tool's own flags.";
  return names ? [`${names} had no effect on ${scope}. ${cause}`] : [];
}

function usedOf(uses: Uses, settings: FixedSettings): string[] {
  return Object.keys(uses).filter((name) => uses[name]?.(settings));
}
