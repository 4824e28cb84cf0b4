import { setTimeout as sleep } from 'node:timers/promises';
import { getOctokit } from '@actions/github';
import { checkBypass } from '@actions/http-client/lib/proxy';
import { retry } from '@octokit/plugin-retry';
import { throttling } from '@octokit/plugin-throttling';
import { Agent, type Dispatcher, fetch, ProxyAgent, type RequestInit } from 'undici';
import type { Log } from '../../report/workflow-log/log.js';
import type { Context } from '../context.js';
import type { Deadline } from '../deadline.js';
import { proxyFor } from '../proxy.js';
import { isRateLimit, statusOf } from '../refusals.js';

/** GitHub itself gives up on a request after ten seconds. */
const TIMEOUTS = { connect: { timeout: 10_000 }, headersTimeout: 11_000, bodyTimeout: 11_000 };
const WRITE_RETRY_WAITS_MS = [1000, 2000, 4000, 8000];
/** A rate limit is waited out only if this much time is then left to use it. */
const USEFUL_MS = 1000;
/** What GitHub asks for where a rate limit names no time. One wait of up to this does not count towards the deadline. */
const FREE_WAIT_MS = 60_000;

type Octokit = ReturnType<typeof getOctokit>;

/** Spread into a request, this keeps the retry plugin from repeating it. */
export const NO_RETRIES = { request: { retries: 0 } };

/**
 * The REST API for one repository. Requests are retried, and rate limits waited out, as long as the deadline allows.
 */
export class Api {
  readonly octokit: Octokit;
  readonly repository: Context['repository'];
  readonly #deadline: Deadline;
  #lastWrite: Promise<unknown> = Promise.resolve();
  #hasHadFreeWait = false;

  constructor(token: string, { apiUrl, repository }: Context, deadline: Deadline, log: Log) {
    const dispatcher = dispatcherFor(new URL(apiUrl));
    const isWorthWaiting = (seconds: number): boolean => {
      const hasTime = this.#findTimeFor(seconds * 1000);
      if (hasTime) log.print(`Waiting ${seconds} s for GitHub's rate limit.`);
      return hasTime;
    };
    const options = {
      baseUrl: apiUrl,
      userAgent: 'tap-harness-action',
      request: { fetch: (url: string, init: RequestInit) => fetch(url, { ...init, dispatcher }) },
      retry: { retries: 4, doNotRetry: [400, 401, 403, 404, 410, 422, 429, 451] },
      throttle: { onRateLimit: isWorthWaiting, onSecondaryRateLimit: isWorthWaiting },
    };
    this.octokit = getOctokit(token, options, countRetriesApart, recogniseRateLimits, throttling, retry);
    this.repository = repository;
    this.#deadline = deadline;
  }

  /** Sends a write when those before it have ended, as GitHub asks. */
  write<Value>(send: () => Promise<Value>): Promise<Value> {
    const sent = this.#lastWrite.then(send);
    this.#lastWrite = sent.catch(() => {});
    return sent;
  }

  /**
   * Sends a write that must not happen twice; `send` has to use `NO_RETRIES`. One that fails with a 5xx or without an
   * answer may have taken effect, so it is sent again only after `findEffect` has looked and found nothing.
   */
  async writeOnce<Value>(send: () => Promise<Value>, findEffect: () => Promise<Value | undefined>): Promise<Value> {
    for (let attempt = 0; ; attempt++) {
      try {
        return await this.write(send);
      } catch (error) {
        if ((statusOf(error) ?? 0) < 500) throw error;
        const waitMs = WRITE_RETRY_WAITS_MS[attempt];
        const isLast = waitMs === undefined || waitMs + USEFUL_MS > this.#deadline.remainingMs;
        if (!isLast) await sleep(waitMs);
        const effect = await findEffect();
        if (effect !== undefined) return effect;
        if (isLast) throw error;
      }
    }
  }

  #findTimeFor(waitMs: number): boolean {
    const fits = (deadline: Deadline | undefined): boolean => !deadline || waitMs + USEFUL_MS < deadline.remainingMs;
    if (fits(this.#deadline)) return true;
    if (this.#hasHadFreeWait || waitMs > FREE_WAIT_MS || !fits(this.#deadline.outer)) return false;
    this.#hasHadFreeWait = true;
    this.#deadline.postpone(waitMs);
    return fits(this.#deadline);
  }
}

function dispatcherFor(api: URL): Dispatcher {
  const uri = checkBypass(api) ? undefined : proxyFor(api.protocol, process.env);
  if (uri && !URL.canParse(uri)) throw new Error(`${api.protocol.slice(0, -1)}_proxy is no URL. Correct that variable`);
  return uri ? new ProxyAgent({ ...TIMEOUTS, uri }) : new Agent(TIMEOUTS);
}

/** The retry plugin counts in an object that all requests share, so one's failures would lengthen the next's waits. */
function countRetriesApart(octokit: Pick<Octokit, 'hook'>): void {
  octokit.hook.before('request', (options) => {
    options.request = { ...options.request };
  });
}

/** The throttling plugin honours `retry-after` only beside certain words, which a 429 need not have. */
function recogniseRateLimits(octokit: Pick<Octokit, 'hook'>): void {
  octokit.hook.error('request', (error) => {
    const headers = 'response' in error ? error.response?.headers : undefined;
    const waitsForReset = headers?.['x-ratelimit-remaining'] === '0' && !headers['retry-after'];
    if (isRateLimit(error) && !waitsForReset) error.message += '\nsecondary rate limit';
    throw error;
  });
}
