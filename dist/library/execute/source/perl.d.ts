import type { OpenSource } from '../process/supervise.js';
import { type Source, SourceHandler, type SourceOptions } from './source.js';
/** How to call Perl for a test. */
export interface PerlCall {
    /** Perl and its switches. */
    command: string[];
    variables: NodeJS.ProcessEnv;
}
/** Runs Perl tests and, as in prove, any file that nothing else claims. */
export declare class PerlHandler extends SourceHandler {
    canHandle({ file }: Source): number;
    open(source: Source): OpenSource;
}
/** `-I` switches go to `PERL5LIB`, so that the test's own children find the libraries too. */
export declare function perlCall({ switches, env }: Pick<SourceOptions, 'switches' | 'env'>, shebang?: string): PerlCall;
