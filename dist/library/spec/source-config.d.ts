import type { SourceSetting } from './settings.js';
/** A source's options. A key that is repeated has a list, and one given as `key=name=value` a mapping. */
export type SourceConfig = Record<string, string | string[] | Record<string, string>>;
/** The options of a `--source`, as its handler gets them. */
export declare function configOf(source: SourceSetting): SourceConfig;
/** One option's values as a list; those of a mapping as `name=value`. */
export declare function listIn(value: SourceConfig[string] | undefined): string[];
