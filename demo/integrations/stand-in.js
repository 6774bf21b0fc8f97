// What the stand-ins share. Each imitates a vendor's documented protocol and nothing else of its product.
import { otherOrigin as host } from '../site/origins.js';

export const $ = (selector) => document.querySelector(selector);

export const post = (message) => parent.postMessage(message, host);

/** Hears the expected host only. Other senders are ignored silently. */
export function listen(handle) {
  addEventListener('message', ({ source, origin, data }) => {
    if (source === parent && origin === host) handle(data);
  });
}

/** Like the real applications, a stand-in is not ready at its `load` event. */
export const afterStartUp = (start) => addEventListener('load', () => setTimeout(start, 300));

/** Work that takes a moment, so that a host that does not wait is caught. */
export const work = () => new Promise((resolve) => setTimeout(resolve, 40));

/** Shows a breach of the protocol. The message that caused it has no effect. */
export function fault(text) {
  const line = Object.assign(document.createElement('p'), { className: 'fault' });
  line.textContent = `Protocol fault: ${text}`;
  $('main').append(line);
}
