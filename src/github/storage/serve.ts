import { messageOf } from '../../base/errors.js';
import { clientOutput, divertClientOutput, shortenRetryWaits } from './client-output.js';
import type { Call, Reply, Services } from './protocol.js';

const LOADERS: { [Name in keyof Services]: () => Promise<Services[Name]> } = {
  artifacts: () => import('./artifacts.js'),
  cache: () => import('./cache.js'),
};

/** The storage process: answers `Storage`'s calls until its parent goes away. */
export function serveStorage(): void {
  const reply = (message: Reply): void => void process.send?.(message);
  divertClientOutput();
  shortenRetryWaits();
  clientOutput.on('line', (line) => reply({ line }));
  process.on('disconnect', () => process.exit());
  process.on('message', async ({ id, service, operation, args = [] }: Call) => {
    try {
      const operations = await LOADERS[service]();
      reply({ id, value: operation && (await Reflect.get(operations, operation)(...args)) });
    } catch (error) {
      reply({ id, error: messageOf(error) });
    }
  });
}
