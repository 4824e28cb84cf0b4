import { PgTapHandler } from '../../execute/source/pgtap.js';
import { FileHandler } from '../../execute/source/recorded.js';
import type { SourceHandler } from '../../execute/source/source.js';
import type { SourceSetting } from '../../spec/settings.js';
import { configOf, listIn, type SourceConfig } from '../../spec/source-config.js';
import { importImplementation } from './user-modules.js';

const ALWAYS_ON = ['Perl', 'Executable', 'RawTAP', 'Handle'];

/** The handlers that `--source` adds to the built-in ones. */
export async function loadSources(sources: readonly SourceSetting[], cwd: string): Promise<SourceHandler[]> {
  const handlers: SourceHandler[] = [];
  for (const source of sources) {
    const config = configOf(source);
    const name = source.name.replace(/^TAP::Parser::SourceHandler::/, '');
    if (name === 'pgTAP') handlers.push(new PgTapHandler(config));
    else if (name === 'File') handlers.push(new FileHandler({ extensions: listIn(config.extensions) }));
    else if (!ALWAYS_ON.includes(name)) handlers.push(await importHandler(source.name, config, cwd));
  }
  return handlers;
}

async function importHandler(name: string, config: SourceConfig, cwd: string): Promise<SourceHandler> {
  const instead = 'Use Perl, File, Executable, pgTAP, --exec, or a JavaScript module that exports a SourceHandler.';
  const found = await importImplementation({ setting: '--source', name, cwd, instead }, 'canHandle');
  const handler = found as SourceHandler | (new (config: SourceConfig) => SourceHandler);
  return typeof handler === 'function' ? new handler(config) : handler;
}
