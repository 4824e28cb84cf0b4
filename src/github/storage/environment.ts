import { proxyVariables } from '../proxy.js';

/** Node's options that say how to reach a server, which a runner behind a firewall may need. */
const NETWORK_OPTION =
  /(?<!\S)--(?:(?:dns-result-order|tls-cipher-list|openssl-config)[= ]+(?:"[^"]*"|\S+)|(?:use-\w+-ca|tls-m\w+-v[\d.]+|(?:no-)?network-family-autoselection|(?:enable|force)-fips|openssl-(?:legacy-provider|shared-config))(?!\S))/g;

/** The storage process's variables: the step's, without the settings that are meant for the tests. */
export function storageEnvironment(env: NodeJS.ProcessEnv, folder: string): NodeJS.ProcessEnv {
  return {
    ...env,
    ...proxyVariables(env),
    NODE_OPTIONS: env.NODE_OPTIONS?.match(NETWORK_OPTION)?.join(' '),
    TAR_OPTIONS: undefined,
    GZIP: undefined,
    // A cache is found only under the paths that it was saved with. Relative to this folder, they are the same on any
    // runner.
    GITHUB_WORKSPACE: folder,
  };
}
