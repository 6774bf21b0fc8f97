// Joins the PDF.js viewer to its load.
import type { FramePageChangeEvent } from '../../host/events.js';
import { withoutFragment } from '../../host/frame/fragment.js';
import { leadNewTabTo } from '../../host/inline/lead-to.js';
import type { StepContext, StepResult } from '../../host/loading/context.js';
import type { FrameRequest } from '../../host/loading/request.js';
import { warnOnce } from '../../host/warn.js';
import { canRunPdfjs } from './browser-support.js';
import { PdfFailure, damaged } from './failure.js';
import { headersFor } from './headers.js';
import { choosesFrame, failWith, showCard, showInstead, type Showing } from './showing.js';
import { keepUpToDate } from './surface.js';
import type { Bookmark } from './viewer/memory.js';
import { startViewer } from './viewer/start.js';

class PageChangeEvent extends Event implements FramePageChangeEvent {
  constructor(
    readonly page: number,
    readonly pageCount: number,
  ) {
    super('pagechange');
  }
}

/** For each element, a file that was replaced on its server during reading, and where the reader was in it. */
const replaced = new WeakMap<object, { resource: string; count: number; bookmark?: Bookmark }>();

/** On a touch screen, a swipe must be able to start on the host. */
const TALLEST_FOR_TOUCH = 'max(240px, 80svh)';

function pdfjsFailed(showing: Showing, error: unknown, foundPdf: boolean): void {
  const { load, claim } = showing;
  const { details } = error instanceof PdfFailure ? error : damaged(error);
  if (!canRunPdfjs()) return load.restart();
  if (details.reason === 'blocked' && choosesFrame(load)) return showInstead('link', showing);
  if (foundPdf || details.httpStatus || claim !== 'presumed') return load.fail(details);
  load.remember({ foundNoPdf: true });
  load.restart();
}

/** Nothing where the author has said how much of the window it may take, or where the window is a frame that may follow it. */
function tallestFor(load: StepContext): string | undefined {
  const isChosen = load.setting('maxHeight') || /%|vh/.test(String(load.setting('height')));
  const isInFlow = load.host.mode !== 'dialog' && window === top;
  return !isChosen && isInFlow && matchMedia('(pointer: coarse)').matches ? TALLEST_FOR_TOUCH : undefined;
}

export async function showInPdfjs(showing: Showing): Promise<StepResult> {
  const { request, load, subject } = showing;
  const headers = headersFor(request, load.host);
  if (headers instanceof PdfFailure) return failWith(headers, request, load);
  // An app can leave the viewer out of its build.
  if (!startViewer || !canRunPdfjs()) return showCard(showing);

  const resource = withoutFragment(subject.file.href);
  const earlier = replaced.get(load.host);
  const { count = 0, bookmark } = earlier?.resource === resource ? earlier : {};
  replaced.set(load.host, { resource, count });

  const view = await startViewer({
    ...subject,
    replacements: count,
    resumed: bookmark,
    headers,
    needsHeaders: Boolean(headers),
    credentialless: load.setting('credentialless'),
    sandbox: load.setting('sandbox'),
    signal: load.signal,
    warn: (message) => warnOnce(load.host, message),
    openTab: (url) => leadNewTabTo(load, url),
    onProgress: () => load.begin(),
    onLoad: () => load.loaded(),
    onPageChange: (page, pageCount) => load.host.dispatchEvent(new PageChangeEvent(page, pageCount)),
    onFailure: (error, foundPdf) => pdfjsFailed(showing, error, foundPdf),
    onReplaced(bookmark) {
      replaced.set(load.host, { resource, count: count + 1, bookmark });
      load.restart();
    },
  });
  if (!view) return request;
  if (view instanceof PdfFailure) return failWith(view, request, load);

  const follow: FrameRequest['follow'] = (shown, address) => {
    const written = withoutFragment(address);
    const hash = address.slice(written.length);
    // A placeholder in the fragment is filled in by a new load.
    if (written !== withoutFragment(shown.source.address!) || hash.includes('{')) return undefined;
    subject.file.href = resource + hash;
    view.moveTo(hash);
    return { ...shown, link: subject.file.href };
  };
  return {
    ...request,
    view: keepUpToDate(load, view),
    tallest: tallestFor(load),
    pdf: () => view.api,
    follow,
  };
}
