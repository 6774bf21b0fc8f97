import { emptyMarkup } from '../../host/trusted-types.js';
import { create } from '../../host/view/dom.js';

/** What the probe's requests must share with the frame's. */
export interface RequestOptions {
  referrerPolicy?: ReferrerPolicy;
  credentialless?: boolean;
}

/** A hidden same-origin document in which one element is loaded and watched. */
export interface Stage {
  window: Window & typeof globalThis;
  /** Shows the element. Resolves once it has loaded or failed, even where it fires no event. */
  show(element: HTMLElement): Promise<unknown>;
}

const HIDDEN = 'all:initial;position:fixed;top:0;width:1px;height:1px;overflow:hidden;visibility:hidden';

/**
 * Runs `scene` on a new stage and removes it. Rejects when the signal aborts.
 * A sandboxed stage runs no script and starts no download.
 */
export async function onStage<T>(
  { referrerPolicy, credentialless, sandboxed }: RequestOptions & { sandboxed: boolean },
  signal: AbortSignal,
  scene: (stage: Stage) => Promise<T>,
): Promise<T> {
  signal.throwIfAborted();
  const frame = create('iframe', { sandbox: sandboxed && 'allow-same-origin', credentialless });
  // A frame's initial blank page is never credentialless, and in WebKit it sends no referrer.
  frame.srcdoc = emptyMarkup() as string;

  // Outside the embed, because an <object> loads nothing under display:none.
  // In a shadow root, to stay out of the host's window.frames.
  const holder = create('div');
  holder.style.cssText = HIDDEN;
  holder.attachShadow({ mode: 'open' }).append(frame);
  document.documentElement.append(holder);

  const over = new AbortController();
  const next = (target: EventTarget, type: string) =>
    new Promise((resolve) => target.addEventListener(type, resolve, { signal: over.signal }));

  function show(element: HTMLElement) {
    // A document that is opened and closed again fires `load` when all that it holds has settled.
    const page = frame.contentDocument!.open();
    const root = page.appendChild(page.createElement('html'));
    const head = root.appendChild(page.createElement('head'));
    if (referrerPolicy) {
      head.append(Object.assign(page.createElement('meta'), { name: 'referrer', content: referrerPolicy }));
    }
    root.appendChild(page.createElement('body')).append(element);
    // An <object> starts its request at layout.
    element.getBoundingClientRect();
    const settled = next(frame, 'load');
    page.close();
    return settled;
  }

  try {
    const aborted = next(signal, 'abort').then(() => Promise.reject(signal.reason));
    // A document that is opened again during its `load` event never fires another.
    const ready = next(frame, 'load').then(() => new Promise((resolve) => setTimeout(resolve)));
    await Promise.race([ready, aborted]);
    return await Promise.race([scene({ window: frame.contentWindow as Stage['window'], show }), aborted]);
  } finally {
    over.abort();
    holder.remove();
  }
}
