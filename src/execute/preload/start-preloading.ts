import { delimiter } from 'node:path';
import { UsageError } from '../../base/errors.js';
import { perlCall } from '../source/perl.js';
import type { RunningOptions } from '../suite-options.js';
import { type Forking, PreloadHandler } from './handler.js';
import { allowsForking, headerOf } from './header.js';
import { planServers } from './plan.js';
import { prologueOf } from './prologue.js';
import { PreloadServer, type PreloadSurroundings } from './server.js';

const AUTO = 'auto';
const MODULE_NAME = /^[A-Za-z_]\w*(?:::\w+)*$/;

/** A group of tests that is to be preloaded for. */
export interface PreloadRequest extends Pick<RunningOptions, 'preload' | 'exec' | 'timeoutMs' | 'signal'> {
  files: readonly string[];
  surroundings: PreloadSurroundings;
  notice(message: string): void;
}

/** Loads the modules, and gives the handler that forks, which must be closed. Throws if a named one does not load. */
export async function startPreloading(request: PreloadRequest): Promise<PreloadHandler | undefined> {
  const { preload = [], surroundings, signal, notice } = request;
  const misnamed = preload.find((name) => !MODULE_NAME.test(name));
  if (misnamed !== undefined) {
    throw new UsageError(`Cannot preload "${misnamed}": that is not the name of a Perl module, such as Test::More.`);
  }
  const isAuto = preload.includes(AUTO);
  const obstacle = whyNoPreload(request);
  // `auto` is meant to stand in every leg of a matrix, and to do what it can there.
  if (obstacle && !isAuto) notice(`Nothing is preloaded, as ${obstacle}.`);
  if (obstacle || signal?.aborted) return undefined;
  const forking = await (isAuto ? loadChosen(request) : loadNamed(request));
  return forking && new PreloadHandler(forking, surroundings);
}

async function loadNamed(request: PreloadRequest): Promise<Forking | undefined> {
  const { preload = [], surroundings, timeoutMs, signal, notice } = request;
  const server = new PreloadServer(preload, surroundings);
  const readiness = await server.loaded(timeoutMs, signal);
  if (readiness === 'ready') {
    if (server.output.trim()) notice(`The preloaded modules printed: ${server.output.trim()}`);
    return { servers: [server], serverFor: () => server, isTrial: false };
  }
  await server.close();
  if (signal?.aborted) return undefined;
  if ('obstacle' in readiness) {
    notice(`Nothing is preloaded, as ${readiness.obstacle}.`);
    return undefined;
  }
  const cause = readiness.failure.replace(/ at \(eval \d+\) line \d+\.$/, '');
  throw new UsageError(
    `Cannot preload ${cause}\nInstall the module, add its folder with -l or -I, or leave it out of preload.`,
  );
}

async function loadChosen(request: PreloadRequest): Promise<Forking | undefined> {
  const { preload = [], files, surroundings, timeoutMs, signal } = request;
  // Such a module would be loaded first, and might do anything.
  if (switchesOf(surroundings).some((word) => /^-?[wWX]*[Mm]/.test(word))) return undefined;
  const { cwd, env } = surroundings;
  const folders = ({ ...env, ...perlCall(surroundings).variables }.PERL5LIB ?? '').split(delimiter).filter(Boolean);
  const search = { cwd, folders, trusted: preload.filter((name) => name !== AUTO) };
  const prologues = files.flatMap((file) => {
    const header = headerOf(file, cwd);
    return allowsForking(file, header) ? [[file, prologueOf(file, header, search)] as const] : [];
  });

  const waiting = new Map<string, PreloadServer>();
  const servers = await Promise.all(
    planServers(new Map(prologues)).map(async (plan) => {
      const server = new PreloadServer(plan.steps, surroundings);
      // Whatever goes wrong, or is printed, each test is to meet for itself.
      const isFit = (await server.loaded(timeoutMs, signal)) === 'ready' && server.output === '';
      if (isFit) for (const file of plan.files) waiting.set(file, server);
      else await server.close();
      return server;
    }),
  );
  // Only a file's first start is a fork.
  const serverFor = (file: string): PreloadServer | undefined => {
    const server = waiting.get(file);
    waiting.delete(file);
    return server;
  };
  return { servers, serverFor, isTrial: true };
}

function whyNoPreload({ exec, surroundings }: PreloadRequest): string | undefined {
  if (Array.isArray(exec)) return 'exec decides how tests start';
  if (process.platform === 'win32') return 'Windows cannot fork';
  const switches = switchesOf(surroundings);
  if (switches.some((word) => /^-?[wWX]*[Tt][wWX]*$/.test(word))) return 'it does not work with taint checks';
  if (switches.some((word) => /^-?[wWX]*(?:[Mm]Devel::|dt?(?::|$))/.test(word))) {
    return 'a tool such as Devel::Cover must see each test load its modules';
  }
  return undefined;
}

/** In `PERL5OPT` a switch may lack its dash. */
function switchesOf(surroundings: PreloadSurroundings): string[] {
  return [...perlCall(surroundings).command.slice(1), ...(surroundings.env.PERL5OPT ?? '').split(/\s+/)];
}
