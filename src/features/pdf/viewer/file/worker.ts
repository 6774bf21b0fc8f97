import { scriptUrl } from '../../../../host/script-url.js';
import { sharedImport } from '../library.js';

export interface Thread {
  port: Worker | MessagePort;
  stop(): void;
  /** Runs when the signal aborts, before the thread is stopped. */
  farewell?: () => Promise<unknown>;
}

/** A parser that is stuck in a bad file never finishes its farewell. */
const FAREWELL_LIMIT_MS = 2000;

const workerScript = (): URL => new URL('#pdfjs/worker.js', import.meta.url);

async function startWorker(signal: AbortSignal): Promise<Thread> {
  const script = workerScript();
  // A worker's script must be same-origin, but it may import one that is not.
  const loader = `import(${JSON.stringify(script)}).catch(() => postMessage(null))`;
  const url =
    script.origin === origin
      ? script.href
      : URL.createObjectURL(new Blob([loader], { type: 'text/javascript' }));
  const starting = new AbortController();
  try {
    const worker = new Worker(scriptUrl('frame-embed-pdf', url), { type: 'module' });
    const ready = await new Promise<boolean>((resolve) => {
      const options = { signal: starting.signal };
      const onError = (event: Event): void => {
        event.preventDefault();
        resolve(false);
      };
      worker.addEventListener('message', ({ data }) => resolve(data !== null), options);
      worker.addEventListener('error', onError, options);
      signal.addEventListener('abort', () => resolve(false), options);
    });
    if (ready) return { port: worker, stop: () => worker.terminate() };
    worker.terminate();
    throw new Error('The worker did not start.');
  } finally {
    starting.abort();
    URL.revokeObjectURL(url);
  }
}

// Vite has copied the script for its URL, and would ship it a second time for an import that it can follow.
const loadParser = sharedImport<typeof import('#pdfjs/worker.js')>(() =>
  import.meta.env?.PROD
    ? import(/* @vite-ignore */ /* webpackIgnore: true */ workerScript().href)
    : import('#pdfjs/worker.js'),
);

async function startOnMainThread(): Promise<Thread> {
  const { WorkerMessageHandler, unpackFor } = await loadParser();
  const { port1, port2 } = new MessageChannel();
  WorkerMessageHandler.initializeFromPort(port2);
  unpackFor(port2);
  port1.start();
  port2.start();
  return { port: port1, stop: () => [port1, port2].forEach((port) => port.close()) };
}

/**
 * Runs PDF.js's parser until the signal aborts: in a worker or, if the host's CSP or bundler rules that out,
 * on this thread.
 */
export async function startThread(signal: AbortSignal): Promise<Thread> {
  const thread = await startWorker(signal).catch(() => {
    signal.throwIfAborted();
    return startOnMainThread();
  });
  if (signal.aborted) thread.stop();
  else signal.addEventListener('abort', () => windDown(thread));
  return thread;
}

async function windDown(thread: Thread): Promise<void> {
  let timer: number | undefined;
  const patience = new Promise((resolve) => {
    timer = setTimeout(resolve, FAREWELL_LIMIT_MS);
  });
  await Promise.race([thread.farewell?.().catch(() => {}), patience]);
  clearTimeout(timer);
  thread.stop();
}
