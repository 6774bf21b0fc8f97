// The changes to `srcdoc` that the load on show goes on through.
import type { Failure } from '../events.js';
import type { LoadFacts } from '../loading/context.js';
import type { Load } from '../loading/load.js';
import type { Source } from '../loading/source.js';

/** In characters. A mail of 25 MB has about 34 million, with its attachments as `data:` addresses. */
const LONGEST = 50_000_000;

export const TOO_LONG: Failure = {
  reason: 'unsupported',
  message: `"srcdoc" is longer than ${LONGEST} characters.`,
  cause: 'too-long',
};

export const isTooLong = (html: Source['html']): boolean => String(html).length > LONGEST;

const isText = (html: Source['html']): boolean => html !== undefined && !(html instanceof Element);

function extendsStream({ host, frame, request }: LoadFacts, html: Source['html']): boolean {
  // With no frame, starting afresh would lose the wait for a click or for the viewport, or fail again with each part.
  const takesMore = frame ? request.takesMore?.() : host.streaming;
  if (!takesMore || !isText(html) || !isText(request.source.html)) return false;
  const [before, after] = [String(request.source.html), String(html)];
  // V8 compares whole strings many times faster than `startsWith` does.
  return after.slice(0, before.length) === before;
}

/** Whether the load has taken this source: as the next part of its stream, or by refusing it and keeping its content. */
export function takesHtml(load: Load, source: Source): boolean {
  const isRefused = isTooLong(source.html) && !!load.frame;
  if (!isRefused && !extendsStream(load, source.html)) return false;
  load.advance({ ...load.request, source });
  // No listener runs in the middle of an update.
  if (isRefused) queueMicrotask(() => load.cause === TOO_LONG.cause || load.fail(TOO_LONG));
  return true;
}
