import { listIn, type SourceConfig } from '../../spec/source-config.js';
import { startProcess } from '../process/start.js';
import type { OpenSource } from '../process/supervise.js';
import { type Source, SourceHandler } from './source.js';

const VOTES: Record<string, number> = { '.pg': 0.9, '.sql': 0.8, '.s': 0.75 };
const CONNECTION_OPTIONS = ['username', 'host', 'port', 'dbname'];
/** Has psql print bare rows, which are the TAP, and fail at the first error. */
const PSQL_FLAGS = [
  ...['--no-psqlrc', '--no-align', '--quiet'],
  ...['--pset', 'pager=off', '--pset', 'tuples_only=true', '--set', 'ON_ERROR_STOP=1'],
];

/** Runs SQL files with psql, for pgTAP. */
export class PgTapHandler extends SourceHandler {
  constructor(private readonly config: SourceConfig = {}) {
    super();
  }

  canHandle({ file }: Source): number {
    const suffixes = listIn(this.config.suffix).map((suffix) => suffix.toLowerCase());
    if (!file) return 0;
    return suffixes.length > 0 ? Number(suffixes.includes(file.extension)) : (VOTES[file.extension] ?? 0);
  }

  open(source: Source): OpenSource {
    const psql = listIn(this.config.psql).at(-1) ?? 'psql';
    const flags = [...CONNECTION_OPTIONS, 'pset', 'set'].flatMap((name) =>
      listIn(this.config[name]).flatMap((value) => [`--${name}`, value]),
    );
    const command = [psql, ...PSQL_FLAGS, ...flags, '--file', source.file?.argument ?? ''];
    // psql would take the arguments for the tests as a database and a user.
    return startProcess({ command }, source.options);
  }
}
