import { UsageError } from '../base/errors.js';
import { optionFlagOf } from './read-settings.js';
import type { SourceSetting } from './settings.js';

/** A source's options. A key that is repeated has a list, and one given as `key=name=value` a mapping. */
export type SourceConfig = Record<string, string | string[] | Record<string, string>>;

/** The options of a `--source`, as its handler gets them. */
export function configOf(source: SourceSetting): SourceConfig {
  const config = new Map<string, SourceConfig[string]>();
  for (const option of source.options) {
    const [key = '', value = ''] = option.split(/=(.*)/s);
    const [name = '', inner] = value.split(/(?<!\\)=(.*)/s);
    const earlier = config.get(key);
    const isMapping = typeof earlier === 'object' && !Array.isArray(earlier);
    if (earlier !== undefined && isMapping !== (inner !== undefined)) {
      throw new UsageError(
        `${optionFlagOf(source)} gives ${key} both plain values and NAME=VALUE. Write a plain = as \\=.`,
      );
    }
    const plain = value.replaceAll('\\=', '=');
    if (inner !== undefined) config.set(key, { ...(isMapping && earlier), [name]: inner });
    else config.set(key, earlier === undefined ? plain : [...listIn(earlier), plain]);
  }
  return Object.fromEntries(config);
}

/** One option's values as a list; those of a mapping as `name=value`. */
export function listIn(value: SourceConfig[string] | undefined): string[] {
  if (typeof value !== 'object') return value === undefined ? [] : [value];
  return Array.isArray(value) ? value : Object.entries(value).map((pair) => pair.join('='));
}
