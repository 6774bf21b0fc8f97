import type { Failure } from '../events.js';
import { sandboxAllows } from '../frame/build-frame.js';
import type { LoadFacts } from '../loading/context.js';
import type { Load } from '../loading/load.js';

const SANDBOX_NEEDS = ['allow-same-origin', 'allow-storage-access-by-user-activation'];

function describe(load: LoadFacts): Failure {
  const blocked = 'The browser keeps the page from its cookies';
  const lacking = SANDBOX_NEEDS.filter((token) => !sandboxAllows(load, token));
  if (lacking.length) {
    const message = `${blocked}, and its sandbox forbids storage access: it lacks ${lacking.join(' and ')}.`;
    return { reason: 'cookies', message, cause: 'storage-sandbox' };
  }
  const cause = load.setting('credentialless') ? ', since the frame is credentialless' : '';
  return { reason: 'cookies', message: `${blocked}${cause}.` };
}

/** Keeps the load in `error` for as long as its page says that it lacks its cookies. `onBlocked` comes first. */
export function watchCookies(load: Load, onBlocked: () => void): void {
  const isBlocked = (): boolean => load.error?.reason === 'cookies';
  /** The failure was known in time to keep the page's `load` event back. */
  let owesLoad = false;

  load.on('document', () => {
    owesLoad = isBlocked();
  });
  load.on('child', (message) => {
    if (message.type === 'cookies' && message.blocked) {
      if (isBlocked()) return;
      onBlocked();
      load.fail(describe(load));
    } else if (isBlocked() && ['cookies', 'bye', 'shut'].includes(message.type)) {
      if (owesLoad && message.type !== 'bye') load.loaded();
      else load.answered();
      owesLoad = false;
    }
  });
}
