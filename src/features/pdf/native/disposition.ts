// Finds out why a PDF's frame stays blank. No browser tells a page that its frame was sent a download.
import { peek, type PeekOptions } from './peek.js';

export interface ProbeOptions extends PeekOptions {
  /** Whether the frame still has no document. */
  isBlank(): boolean;
}

/**
 * - `readable`: the frame will not show it, and PDF.js can fetch it.
 * - `unreadable`: the server answers, but not so that we can see. A download is likely, and a slow page possible.
 */
export type Download = 'readable' | 'unreadable';

/** The address may work only once, so the frame's own request must be well ahead of ours. Most are over by then. */
const HEAD_START_MS = 1000;
/** How long a frame may stay blank after its server has answered us. */
const PATIENCE_MS = 2500;

function isDownload(headers: Headers): boolean {
  const type = headers.get('content-type') ?? '';
  // A frame knows a PDF only by its registered type, and saves one that is called application/x-pdf.
  const isBinary = /^(application|binary)\//i.test(type) && !/^application\/pdf\s*(;|$)|xml|json/i.test(type);
  return isBinary || /^\s*attachment/i.test(headers.get('content-disposition') ?? '');
}

/** Resolves with whether the frame is still blank after this long, and never once the signal has aborted. */
function staysBlankFor(ms: number, { isBlank, signal }: ProbeOptions): Promise<boolean> {
  return new Promise((resolve) => {
    if (signal.aborted) return;
    const timer = setTimeout(() => resolve(isBlank()), ms);
    signal.addEventListener('abort', () => clearTimeout(timer));
  });
}

/** The most telling answer that the server will give. Cookies come second, since CORS with * forbids them. */
async function ask(url: URL, options: ProbeOptions): Promise<Response | undefined> {
  const peekIfBlank = (init: RequestInit) => (options.isBlank() ? peek(url, options, init) : undefined);
  const plain = await peekIfBlank({});
  if (plain?.ok || plain?.type === 'basic') return plain;
  const withCookies = await peekIfBlank({ credentials: 'include' });
  return withCookies ?? peekIfBlank({ mode: 'no-cors', credentials: 'include' });
}

/** Call as the frame's request begins. In any doubt the answer is nothing, which leaves the frame to itself. */
export async function detectDownload(url: URL, options: ProbeOptions): Promise<Download | undefined> {
  if (!(await staysBlankFor(HEAD_START_MS, options))) return undefined;
  const askedAt = performance.now();
  const response = await ask(url, options);
  // An error status may only mean that the frame has spent the address.
  if (!response || (!response.ok && response.type !== 'opaque')) return undefined;
  if (isDownload(response.headers)) return options.isBlank() ? 'readable' : undefined;
  if (response.type === 'basic') return undefined;

  // Another origin seldom lets us read Content-Disposition.
  const slowness = performance.now() - askedAt;
  if (!(await staysBlankFor(PATIENCE_MS + slowness, options))) return undefined;
  const isReadablePdf = response.ok && /pdf/i.test(response.headers.get('content-type') ?? '');
  return isReadablePdf ? 'readable' : 'unreadable';
}
