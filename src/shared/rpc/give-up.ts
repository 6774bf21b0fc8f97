// The two reasons to give up a wait. Each function returns one that stops listening.

/** The timer outlives the last wait by so many milliseconds at most. */
const LONGEST_SLEEP = 1000;

/** All waits share one timer. Setting and clearing one for each call is a third of a burst's time. */
const deadlines = new Map<() => void, number>();
let timer: number | undefined;
let wakeAt = Infinity;

/** `0` is never. */
export function onTimeout(ms: number, listener: () => void): () => void {
  if (ms > 0 && ms < Infinity) {
    const deadline = performance.now() + Number(ms);
    deadlines.set(listener, deadline);
    if (deadline < wakeAt) wakeFor(deadline);
  }
  return () => deadlines.delete(listener);
}

function wakeFor(deadline: number): void {
  const now = performance.now();
  wakeAt = Math.min(deadline, now + LONGEST_SLEEP);
  clearTimeout(timer);
  timer = setTimeout(expire, Math.ceil(wakeAt - now));
}

function expire(): void {
  const now = performance.now();
  let next = Infinity;
  wakeAt = Infinity;
  for (const [listener, deadline] of deadlines) {
    if (deadline <= now) listener();
    else next = Math.min(next, deadline);
  }
  if (next < wakeAt) wakeFor(next);
}

/** A browser compares each new listener with all that a signal has, so the waits on one signal share a listener. */
const abortListeners = new WeakMap<AbortSignal, Set<() => void>>();

function tellOfAbort(this: AbortSignal): void {
  for (const listener of abortListeners.get(this)!) listener();
}

export function onAbort(signal: AbortSignal, listener: () => void): () => void {
  const listeners = abortListeners.get(signal) ?? new Set();
  if (!listeners.size) signal.addEventListener('abort', tellOfAbort);
  abortListeners.set(signal, listeners.add(listener));
  return () => {
    listeners.delete(listener);
    if (!listeners.size) signal.removeEventListener('abort', tellOfAbort);
  };
}
