/** The proxy that the variables name for a protocol. As for the runner, `http_proxy` never serves HTTPS. */
export function proxyFor(protocol: string, env: NodeJS.ProcessEnv): string | undefined {
  const proxy = (protocol === 'https:' ? env.https_proxy || env.HTTPS_PROXY : env.http_proxy || env.HTTP_PROXY)?.trim();
  if (!proxy) return undefined;
  return proxy.includes('://') ? proxy : `http://${proxy}`;
}

/**
 * Variables under which Azure's client, which moves artifacts and caches, takes the runner's route. By itself it uses
 * any proxy for any protocol, prefers upper case, and takes a bare domain in `no_proxy` for that one host.
 */
export function proxyVariables(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const isPlain = env.ACTIONS_RESULTS_URL?.startsWith('http:');
  const exceptions = (env.no_proxy || env.NO_PROXY || '').split(',').map((host) => host.trim().toLowerCase());
  const proxy = exceptions.includes('*') ? undefined : proxyFor(isPlain ? 'http:' : 'https:', env);
  const hosts = exceptions.filter(Boolean).flatMap((host) => (host.startsWith('.') ? [host] : [host, `.${host}`]));
  const values = {
    http_proxy: isPlain ? proxy : undefined,
    https_proxy: isPlain ? undefined : proxy,
    all_proxy: undefined,
    no_proxy: ['localhost', '127.0.0.1', ...hosts].join(','),
  };
  return Object.fromEntries(
    Object.entries(values).flatMap(([name, value]) => [name, name.toUpperCase()].map((each) => [each, value])),
  );
}
