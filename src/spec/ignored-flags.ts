import type { RunSpec } from './run-spec.js';
import type { Test } from './test.js';

const PERL_TEST = /\.(?:t|pl)$/;

/** As in prove, the flags for Perl do not reach an interpreter of the user's choice. Unlike prove, we say so. */
export function noticesOfIgnoredFlags(spec: RunSpec, tests: readonly Test[]): string[] {
  const { exec, usesLib, usesBlib, includes, taint, warnings } = spec;
  const runsPerl = exec?.some((word) => /perl/i.test(word)) || tests.some(({ name }) => PERL_TEST.test(name));
  if (!exec || !runsPerl) return [];
  const hasOwnPath = exec.some((word) => /^-(?:I|Mb?lib)/.test(word));
  const paths = hasOwnPath ? [] : [usesLib && '-l', usesBlib && '-b', includes.length > 0 && '-I'];
  const flags = [...paths, taint, warnings].filter((flag) => flag && !exec.includes(flag));
  if (flags.length === 0) return [];
  const verb = flags.length > 1 ? 'are' : 'is';
  return [
    `${flags.join(', ')} ${verb} ignored with exec, as in prove. Give Perl its switches there (perl -Ilib), or leave exec out and choose the Perl with HARNESS_PERL.`,
  ];
}
