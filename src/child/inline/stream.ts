// Hands the parts of a stream to the browser's own parser.
import { Delay } from '../../shared/delay.js';
import type { ToChild } from '../../shared/protocol.js';
import type { Link } from '../link.js';
import type { Sizing } from '../sizing.js';
import { holdWhileResuming } from './resuming.js';

interface MarkupPolicy {
  createHTML(html: string): string;
}
declare const trustedTypes: { createPolicy(name: string, rules: MarkupPolicy): MarkupPolicy };

type Part = Extract<ToChild, { type: 'write' }>;

interface Parser {
  /** Throws where the page takes only TrustedHTML, unless the host found this to be `trusted`. */
  write(html: string, trusted: boolean): void;
  close(): void;
}

/** Milliseconds after a part until the page is measured, if no observer has seen it grow. */
const UNSEEN_GROWTH = 200;

function createPolicy(): MarkupPolicy {
  const rules = { createHTML: (html: string) => html };
  try {
    return trustedTypes.createPolicy('frame-embed', rules);
  } catch {
    // The page may still take a string.
    return rules;
  }
}

/** Opens the document anew. Until it has loaded, browsers ignore that or muddle its events with the first parser's. */
export async function openDocument(): Promise<Parser> {
  await new Promise((resolve) => addEventListener('load', () => setTimeout(resolve), { once: true }));
  const policy = createPolicy();
  // The markup can shadow a member of the document, by naming a picture after it.
  const { write, close } = Document.prototype;
  const parser: Parser = {
    write: (html, trusted) => write.call(document, trusted ? policy.createHTML(html) : html),
    close() {
      Reflect.deleteProperty(document, 'close');
      close.call(document);
    },
  };
  document.open();
  // Measuring needs a root. The parser gives it the attributes of the author's own tag.
  parser.write('<!doctype html><html>', true);
  // As in a document from a server, a script cannot end the input.
  document.close = () => {};
  return parser;
}

/** Resolves once there is something to see. */
export function parseStream(link: Link, parser: Parser, sizing: Sizing): Promise<void> {
  // No observer runs in a frame that is out of sight, nor sees a root grow that has a height of its own.
  const measureSoon = new Delay(sizing.resize, UNSEEN_GROWTH);
  new ResizeObserver(() => measureSoon.cancel()).observe(document.documentElement);
  let onContent: (() => void) | undefined;
  let hasEnded = false;
  const announceEnd = (): void => {
    if (!hasEnded) link.sendOnceOpen({ type: 'written' });
    hasEnded = true;
  };

  function write({ html, trusted, end }: Part): void {
    // The page has stopped its parser, and writing would now wipe it. In Firefox it then never loads.
    if (document.readyState !== 'loading') return void (end && announceEnd());
    try {
      parser.write(html, trusted);
    } catch {
      return link.sendOnceOpen({ type: 'refused' });
    }
    measureSoon.start();
    // A walk of all the page for every few parts would make the cost quadratic.
    sizing.postpone();
    if (onContent && (document.body?.firstElementChild || document.body?.offsetHeight)) {
      onContent();
      onContent = undefined;
    }
    if (end) parser.close();
  }

  link.on('write', holdWhileResuming(write));
  document.addEventListener('readystatechange', () => {
    // After the page's own listeners for `load`.
    if (document.readyState === 'complete') setTimeout(announceEnd);
  });
  return new Promise((resolve) => (onContent = resolve));
}
