// Each check makes one request and says what the browser revealed about it.
import { engine } from '../../host/browser-engine.js';
import { scriptUrl } from '../../host/script-url.js';
import { stoppable } from '../../host/stoppable.js';
import { isRendered } from '../../page/measure/box.js';
import { onStage, type RequestOptions } from './stage.js';

/**
 * - `shown`: the page loaded.
 * - `failed`: it did not, for a cause that the browser hides.
 * - `emptied`: WebKit put an empty page in its place, as it does when framing is forbidden.
 * - `unknown`: nothing was asked, as under `object-src 'none'`, or nothing was learnt.
 */
export type ObjectResult = 'shown' | 'failed' | 'emptied' | 'unknown';

export type Checks = ReturnType<typeof checksFor>;

export function checksFor(url: string, options: RequestOptions, signal: AbortSignal) {
  /** Resolves once the headers are in, and drops the body. */
  async function headers(mode: RequestMode, credentials: RequestCredentials) {
    const attempt = stoppable(signal);
    const response = await fetch(url, {
      mode,
      signal: attempt.signal,
      credentials: options.credentialless ? 'omit' : credentials,
      referrerPolicy: options.referrerPolicy,
    }).catch(() => signal.throwIfAborted());
    attempt.abort();
    return response ?? undefined;
  }

  return {
    /** Unlike an iframe, an <object> gives away that its page failed. */
    asObject: (sandboxed: boolean) =>
      onStage({ ...options, sandboxed }, signal, async ({ window, show }): Promise<ObjectResult> => {
        const object = window.document.createElement('object');
        // Without a type, WebKit asks for nothing at a path such as /page.php.
        Object.assign(object, { type: 'text/html', data: scriptUrl('frame-embed-verify', url) });
        const fallback = object.appendChild(window.document.createElement('hr'));
        const settled = show(object);
        let failed = false;
        object.onerror = () => (failed = true);

        // WebKit times only what it shows, and never finishes loading a PDF.
        const timed = new Promise((resolve) => {
          if (engine === 'webkit') new window.PerformanceObserver(resolve).observe({ type: 'resource' });
        });
        await Promise.race([settled, timed]);

        const wasTimed = window.performance.getEntriesByType('resource').length > 0;
        if (engine !== 'webkit') return !wasTimed ? 'unknown' : failed ? 'failed' : 'shown';
        if (wasTimed) return 'shown';
        if (!window.length) return 'unknown';
        return isRendered(fallback) ? 'failed' : 'emptied';
      }),

    /** Firefox and WebKit fire `load` on a frame only if a server answered. */
    loadsAsFrame: () =>
      onStage({ ...options, sandboxed: true }, signal, async ({ window, show }) => {
        const frame = Object.assign(window.document.createElement('iframe'), { src: url });
        let loaded = false;
        frame.onload = () => (loaded = true);
        await show(frame);
        // WebKit calls no listener in a sandbox, but there the blank page is gone after an answer.
        return engine === 'webkit' ? !frame.contentDocument : loaded;
      }),

    /** Chromium fails a prefetch that has an error status, and pays no heed to framing headers. */
    prefetches: () =>
      onStage({ ...options, sandboxed: true }, signal, ({ window, show }) => {
        const link = Object.assign(window.document.createElement('link'), { rel: 'prefetch', href: url });
        void show(link);
        return new Promise<boolean>((resolve) => {
          link.onload = link.onerror = (event) => resolve((event as Event).type === 'load');
        });
      }),

    /** The response, if the server shares it through CORS. */
    readable: () => headers('cors', 'same-origin'),

    /** False for a dead server, but also for one that sends Cross-Origin-Resource-Policy. */
    answers: async () => Boolean(await headers('no-cors', 'include')),
  };
}
