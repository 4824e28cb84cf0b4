import { type Rules } from './rules.js';
/** Where to look for rules. */
export interface RulesFileOptions {
    /** By default `HARNESS_RULESFILE`, else `testrules.yml`, else `t/testrules.yml`. */
    rulesfile?: string | undefined;
    cwd?: string | undefined;
    env?: NodeJS.ProcessEnv | undefined;
}
/** A project's rules. As in prove, a file that is missing or empty gives none. */
export declare function readRulesFile({ rulesfile, cwd, env }: RulesFileOptions): Rules | undefined;
