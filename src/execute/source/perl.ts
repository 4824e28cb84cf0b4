import { delimiter } from 'node:path';
import { splitWords } from '../../base/words.js';
import type { OpenSource } from '../process/supervise.js';
import { type Source, SourceHandler, type SourceOptions } from './source.js';

/** How to call Perl for a test. */
export interface PerlCall {
  /** Perl and its switches. */
  command: string[];
  variables: NodeJS.ProcessEnv;
}

/** Runs Perl tests and, as in prove, any file that nothing else claims. */
export class PerlHandler extends SourceHandler {
  canHandle({ file }: Source): number {
    if (!file) return 0;
    if (file.shebang) return file.shebang.includes('perl') ? 0.9 : 0;
    if (file.extension === '.pl') return 0.9;
    if (file.extension === '.t') return 0.8;
    return /^t\b.*[\\/]/.test(file.name) ? 0.75 : 0.25;
  }

  open(source: Source): OpenSource {
    const { command, variables } = perlCall(source.options, source.file?.shebang);
    return source.run([...command, source.file?.argument ?? ''], variables);
  }
}

/** `-I` switches go to `PERL5LIB`, so that the test's own children find the libraries too. */
export function perlCall({ switches, env }: Pick<SourceOptions, 'switches' | 'env'>, shebang = ''): PerlCall {
  const isLibrary = (text: string): boolean => /^-I./.test(text) && !text.includes(delimiter);
  const libraries = switches.filter(isLibrary).map((text) => text.slice(2));
  const inherited = env.PERL5LIB ? env.PERL5LIB.split(delimiter) : [];
  const command = [env.HARNESS_PERL || 'perl', ...switches.filter((text) => !isLibrary(text)), ...taintOf(shebang)];
  if (!command.includes('-T') && !command.includes('-t')) {
    return {
      command,
      variables: libraries.length > 0 ? { PERL5LIB: [...libraries, ...inherited].join(delimiter) } : {},
    };
  }
  // Under taint, Perl ignores both variables.
  const includes = [...libraries, ...inherited].filter(Boolean).map((library) => `-I${library}`);
  return { command: [...command, ...includes, ...splitWords(env.PERL5OPT ?? '')], variables: {} };
}

/** Perl refuses a script whose first line asks for taint checks unless its command line does too. */
function taintOf(shebang: string): string[] {
  const flags = shebang.includes('perl') ? shebang.split(/\s+/) : [];
  const letter = flags.map((flag) => /^-[acfglnpsSuUwWX]*([Tt])/.exec(flag)?.[1]).findLast(Boolean);
  return letter ? [`-${letter}`] : [];
}
