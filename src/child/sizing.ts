import { reportAnchors } from '../page/measure/anchors.js';
import { PageAgent, type OptOut } from '../page/page-agent.js';
import { fetchExtras } from './fetch-extras.js';
import type { Link } from './link.js';

export interface Sizing {
  /** Measures now. */
  resize(): void;
  /** The host does the scrolling. */
  passesOn(): boolean | undefined;
  optOut(what: OptOut): void;
}

/** Measures the page in the way that the host asks, and gives it the reader's window. */
export function serveSizing(link: Link): Sizing {
  let agent: PageAgent | undefined;
  let optedOut: OptOut | undefined;
  link.on('measure', (options) => {
    agent ??= new PageAgent(document, {
      send: link.send,
      trusted: () => !!link.open,
      optsOut: () => optedOut,
      fetchWindow: fetchExtras,
    });
    agent.measure(options);
  });
  for (const type of ['window', 'arrive'] as const) link.on(type, (message) => agent?.receive(message));
  link.on('open', () => reportAnchors(document, link.send));
  return {
    resize() {
      link.send({ type: 'size', asked: true });
      agent?.measure();
    },
    passesOn: () => agent?.passesOn,
    optOut(what) {
      if (optedOut !== 'all') optedOut = what;
      agent?.measure();
    },
  };
}
