// The one way to a feature's code.
import type { ReactiveElement } from 'lit';
import { features, type Feature, type FeatureName } from '../features.js';
import { chunkFailure, warnOnce } from '../warn.js';

const ATTEMPTS = 3;
/** Milliseconds until an attempt that hangs gets company, and from one that has failed to the next. */
const PATIENCE = 6000;
const PAUSE = 250;
/** After a failure, rendering does not ask for the same chunk for so many milliseconds. */
const RENDER_PAUSE = 5000;

const arrived = new Map<FeatureName, unknown>();
const underWay = new Map<FeatureName, Promise<unknown>>();
const askedByRender = new WeakMap<ReactiveElement, Set<FeatureName>>();

/** Resolves with the first attempt that succeeds, however late that is. */
function attemptInTurn<T>(attempt: () => Promise<T>): Promise<T> {
  let timer: number | undefined;
  const outcome = new Promise<T>((resolve, reject) => {
    function start(number: number): void {
      let isLatest = true;
      const goOn = (cause: unknown): void => {
        isLatest = false;
        if (number < ATTEMPTS) start(number + 1);
        else reject(cause);
      };
      timer = setTimeout(goOn, PATIENCE, new Error('The server did not answer.'));
      attempt().then(resolve, (cause) => {
        if (!isLatest) return;
        clearTimeout(timer);
        timer = setTimeout(goOn, number < ATTEMPTS ? PAUSE : 0, cause);
      });
    }
    start(1);
  });
  return outcome.finally(() => clearTimeout(timer));
}

/**
 * The main file may be a cached one whose chunks have been replaced, and a reload of the page would use it again.
 * Chunks import it without its query, which is another entry in the cache.
 */
function refreshMainFile(): void {
  const { url } = import.meta;
  for (const address of new Set([url, url.replace(/\?.*/, '')]))
    fetch(address, { cache: 'reload' })
      .then((response) => response.arrayBuffer())
      .catch(() => {});
}

async function fetchFeature(name: FeatureName): Promise<unknown> {
  try {
    arrived.set(name, await attemptInTurn<unknown>(features[name]));
    return arrived.get(name);
  } catch (cause) {
    refreshMainFile();
    throw cause;
  } finally {
    underWay.delete(name);
  }
}

/** The feature, if it is here already. */
export const loadedFeature = <Name extends FeatureName>(name: Name): Feature<Name> | undefined =>
  arrived.get(name) as Feature<Name> | undefined;

/** Fetches the feature unless it is here or on its way. After a failure, the next call starts afresh. */
export function loadFeature<Name extends FeatureName>(name: Name): Promise<Feature<Name>> {
  if (!arrived.has(name) && !underWay.has(name)) underWay.set(name, fetchFeature(name));
  return Promise.resolve(arrived.get(name) ?? underWay.get(name)) as Promise<Feature<Name>>;
}

/** For rendering, which cannot wait. Until the feature is here this gives nothing, and then the element renders again. */
export function featureForRender<Name extends FeatureName>(
  host: ReactiveElement,
  name: Name,
): Feature<Name> | undefined {
  const asked = askedByRender.get(host) ?? new Set();
  if (!arrived.has(name) && !asked.has(name)) {
    askedByRender.set(host, asked.add(name));
    loadFeature(name).then(
      () => host.requestUpdate(),
      (cause) => {
        warnOnce(host, chunkFailure(cause));
        setTimeout(() => asked.delete(name), RENDER_PAUSE);
      },
    );
  }
  return loadedFeature(name);
}
