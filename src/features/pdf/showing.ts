// Which viewer a load's PDF goes to, and the ends that every viewer may come to: another viewer, the card or a failure.
import { withoutFragment } from '../../host/frame/fragment.js';
import type { StepContext, StepResult } from '../../host/loading/context.js';
import type { FrameRequest } from '../../host/loading/request.js';
import { asksForDownload } from './address.js';
import { createCard } from './card.js';
import { chooseViewer, type Viewer } from './choose-viewer.js';
import type { PdfFailure } from './failure.js';
import type { Claim } from './identify.js';
import { keepUpToDate, type Subject } from './surface.js';

/** A PDF on its way to one of the viewers. */
export interface Showing {
  request: FrameRequest;
  load: StepContext;
  subject: Subject;
  claim: Claim;
}

/** For each element, the address that a frame would download, and what shows it instead. */
const downloads = new WeakMap<object, { resource: string; viewer: Viewer }>();

export function showInstead(viewer: Viewer, { load, subject }: Showing): void {
  downloads.set(load.host, { resource: withoutFragment(subject.file.href), viewer });
  load.restart();
}

export const viewerFor = (load: StepContext): Viewer | 'refused' =>
  chooseViewer(
    load.host.pdfHeaders ? 'pdfjs' : load.setting('pdfViewer'),
    load.setting('sandbox') !== null,
    navigator,
  );

/** Whether it was our choice, and not the author's, to give the file to a frame. */
export const choosesFrame = (load: StepContext): boolean =>
  load.setting('pdfViewer') === 'auto' && viewerFor(load) === 'native';

/** What shows a file that a frame is known to download. */
export function viewerForDownload({ request, load, subject }: Showing): Viewer | undefined {
  if (!choosesFrame(load)) return undefined;
  const known = downloads.get(load.host);
  if (known?.resource === withoutFragment(subject.file.href)) return known.viewer;
  return asksForDownload(request.url!) ? 'pdfjs' : undefined;
}

/** For a view that has nothing to wait for. */
function onceShown(load: StepContext, act: () => void): void {
  load.host.addEventListener('loadstart', () => queueMicrotask(act), { once: true, signal: load.signal });
}

/** A step that returns a failure leaves the link as it was given. Where ours differs, the load must take it first. */
export function failWith({ details }: PdfFailure, request: FrameRequest, load: StepContext): StepResult {
  if (request.link === load.request.link) return details;
  onceShown(load, () => load.fail(details));
  return { ...request, view: document.createElement('span') };
}

export function showCard({ request, load, subject }: Showing): FrameRequest {
  onceShown(load, () => load.loaded());
  return { ...request, view: keepUpToDate(load, createCard(subject)) };
}
