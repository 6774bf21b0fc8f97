import { PageAgent, type OptOut } from '../page/page-agent.js';
import type { ToHost } from '../shared/protocol.js';
import type { MeasureOptions } from '../shared/size.js';
import type { Link } from './link.js';

export interface Sizing {
  /** Measures now. */
  resize(): void;
  /** The host does the scrolling. */
  passesOn(): boolean | undefined;
  /** The page's scroll position follows the host's. */
  isPinned(): boolean;
  optOut(what: OptOut): void;
  /** More of the page has arrived, so a thorough reading can wait. */
  postpone(): void;
  /** For a document that `document.open()` has taken every listener from. */
  restart(): void;
}

/** Measures the page in the way that the host asks, and gives it the reader's window. */
export function serveSizing(link: Link): Sizing {
  let optedOut: OptOut | undefined;
  let told: MeasureOptions | undefined;
  let isAsked = false;
  let lastAnswer = '';

  /** A page may call `resize()` at each key press, which a host that it does not list must not be able to count. */
  function send(message: ToHost): void {
    if (message.type === 'size' && isAsked) {
      const answer = JSON.stringify(message);
      if (answer === lastAnswer && !link.open) return;
      lastAnswer = answer;
      link.send({ type: 'size', asked: true });
    } else if (message.type === 'size') lastAnswer = '';
    link.send(message);
  }

  const createAgent = (): PageAgent =>
    new PageAgent(document, { send, trusted: () => link.open, optsOut: () => optedOut });
  // It listens ahead of the page's own scripts, and rests until the host says how to measure.
  let agent = createAgent();
  link.on('measure', (options) => agent.measure((told = options)));
  for (const type of ['window', 'arrive'] as const) link.on(type, (message) => agent.receive(message));
  for (const type of ['shut', 'seek'] as const) link.on(type, () => agent.rest());
  return {
    resize() {
      isAsked = true;
      agent.measure();
      isAsked = false;
    },
    restart() {
      agent.rest();
      agent = createAgent();
      if (told) agent.measure(told);
    },
    postpone: () => agent.postpone(),
    passesOn: () => agent.passesOn,
    isPinned: () => agent.pinned,
    optOut(what) {
      if (optedOut !== 'all') optedOut = what;
      agent.measure();
    },
  };
}
