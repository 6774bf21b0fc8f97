import { bounded, DEFAULT_TIMEOUT, timedOut, type Settle } from '../../shared/rpc/bounded.js';
import type { Endpoint } from '../../shared/rpc/endpoint.js';
import type { CallOptions } from '../../shared/rpc/types.js';
import { startTimer } from '../../shared/timer.js';

/** Most calls are answered well within this many milliseconds. */
const GRACE = 1000;

export interface LateBounds {
  call(method: string, args: unknown[], options: CallOptions): Promise<unknown>;
  /** Hands each waiting call its own timer now, so that none is left running for calls that have settled. */
  endGrace(): void;
}

/** A call that has no timer yet. */
interface Wait extends Settle<unknown> {
  readonly method: string;
  readonly timeout: number;
  /** By `Date.now()`, which costs less than the steady clock. */
  since: number;
  giveUp: () => void;
}

function withTimer({ method, timeout, since, resolve, reject, giveUp }: Wait): Settle<unknown> {
  const fail = (error: Error) => {
    clearTimeout(timer);
    giveUp();
    reject(error);
  };
  // The clock may have been set meanwhile.
  const waited = Math.min(Math.max(Date.now() - since, 0), GRACE);
  const timer = startTimer(() => fail(timedOut(`"${method}"`, timeout)), timeout - waited);
  return {
    resolve(value) {
      clearTimeout(timer);
      resolve(value);
    },
    reject: fail,
  };
}

/** Calls that always settle, for the price of one object: each gets a timer only if it outlasts one that all share. */
export function lateBounds({ ask, pending }: Endpoint): LateBounds {
  let shared: number | undefined;

  function endGrace(): void {
    clearTimeout(shared);
    shared = undefined;
    for (const [id, call] of pending) if ('since' in call) pending.set(id, withTimer(call as Wait));
  }

  function call(method: string, args: unknown[], options: CallOptions): Promise<unknown> {
    const { timeout = DEFAULT_TIMEOUT, signal } = options;
    if (signal || !(timeout > GRACE))
      return bounded(`"${method}"`, options, (settle) => ask(settle, method, args, options));
    // The call leaves first, so that the page is at work during the rest.
    const wait = { method, timeout } as Wait;
    wait.giveUp = ask(wait, method, args, options);
    wait.since = Date.now();
    shared ??= setTimeout(endGrace, GRACE);
    return new Promise((resolve, reject) => {
      wait.resolve = resolve;
      wait.reject = reject;
    });
  }

  return { call, endGrace };
}
