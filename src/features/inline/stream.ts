import { sandboxAllows } from '../../host/frame/build-frame.js';
import { childScriptUrl, GREETING_MS } from '../../host/inline/child-script.js';
import { isTooLong } from '../../host/inline/updates.js';
import type { StepContext } from '../../host/loading/context.js';
import type { FrameRequest } from '../../host/loading/request.js';
import { isTrustedMarkup, UNTRUSTED_MARKUP } from '../../host/trusted-types.js';
import { warnOnce } from '../../host/warn.js';

/** The frame starts with the child script alone, which hands each part of `srcdoc` to the parser. */
export function stream(request: FrameRequest, load: StepContext): FrameRequest {
  if (!sandboxAllows(load, 'allow-scripts')) {
    warnOnce(
      load.host,
      '"streaming" needs allow-scripts in "sandbox", so each value is a new document. To forbid scripts, use scripts="none" in place of "sandbox".',
    );
    return request;
  }
  const isOpen = sendParts(load);
  loadWithLastPart(load);
  const attributes = { ...request.prelude?.attributes, 'data-streams': 'true' };
  return { ...request, takesMore: isOpen, prelude: { markup: '', ...request.prelude, attributes } };
}

/** Returns the function that tells whether the stream is still open. */
function sendParts(load: StepContext): () => boolean {
  let isOpen = true;
  /** What the frame's document has been given. */
  let sent = { length: 0, end: false };

  function send(): void {
    const { html } = load.request.source;
    if (isTooLong(html)) return;
    if (isOpen && !load.host.streaming) {
      isOpen = false;
      // From here on the document can be late.
      if (load.frame) load.begin();
    }
    if (!load.child || !load.occupant!.isOwn || sent.end) return;
    const whole = String(html);
    if (isOpen && whole.length === sent.length) return;
    const end = !isOpen;
    load.child.send({ type: 'write', html: whole.slice(sent.length), trusted: isTrustedMarkup(html), end });
    sent = { length: whole.length, end };
  }

  load.on('update', send);
  load.on('child', ({ type }) => {
    if (type === 'refused') load.fail(UNTRUSTED_MARKUP);
    if (type !== 'hello') return;
    // A document that reloads itself starts empty.
    sent = { length: 0, end: false };
    send();
  });
  // A model may think for any time.
  load.on('overdue', () => isOpen && !!load.child);
  return () => isOpen;
}

/** Browsers differ in whether the frame also fires `load` for the empty document, so only the child script's word counts. */
function loadWithLastPart(load: StepContext): void {
  const announcement = new Event('load');
  let hasGreeted = false;
  let timer: number | undefined;
  const failSilent = (): void => {
    const message = `"streaming" needs ${childScriptUrl().slice(0, 200)}, which did not run in the frame.`;
    load.fail({ reason: 'unsupported', message, cause: 'chunk' });
  };
  const intercept = (event: Event): void => {
    const isAnotherPage = hasGreeted && !load.occupant!.isOwn;
    if (event.target !== load.frame || event === announcement || isAnotherPage) return;
    event.stopPropagation();
    if (!hasGreeted) timer ??= setTimeout(failSilent, 3 * GREETING_MS);
  };
  load.viewport.addEventListener('load', intercept, { capture: true, signal: load.signal });
  load.on('child', ({ type }) => {
    hasGreeted = true;
    clearTimeout(timer);
    if (type === 'written') load.frame!.dispatchEvent(announcement);
  });
  load.onEnd(() => clearTimeout(timer));
}
