import { engine } from '../../host/browser-engine.js';
import type { FrameRequest } from '../../host/loading/request.js';
import { warnOnce } from '../../host/warn.js';
import { canRefuseDownload, refuseDownload } from './native/no-download.js';
import { refuseNotFound, refusePage, supplyLoadEvent, watchForDownload } from './native/watch.js';
import { choosesFrame, showInstead, type Showing } from './showing.js';

/** Gives the PDF to the browser's own viewer. */
export function showInFrame(showing: Showing): FrameRequest {
  const { request, load, subject, claim } = showing;
  if (engine === 'webkit') load.on('frame', (frame) => supplyLoadEvent(load, frame));
  if (!request.url!.protocol.startsWith('http')) return request;

  load.on('document', () => {
    if (claim !== 'declared' || load.documents !== 1) return;
    if (load.frame!.contentDocument) load.hold(refusePage(load, subject));
    else if (choosesFrame(load) && request.url!.origin !== origin) load.hold(refuseNotFound(load, subject));
  });
  load.on('frame', async (frame) => {
    if (!choosesFrame(load) || !(await watchForDownload(load, frame, subject))) return;
    warnOnce(
      load.host,
      'The server sends this PDF as a download, which a frame does not show. Serve it inline as application/pdf, or set pdf-viewer="pdfjs".',
    );
    showInstead('pdfjs', showing);
  });
  if (!choosesFrame(load) || !canRefuseDownload(load)) return request;
  return { ...request, startEmpty: (frame) => refuseDownload(load, frame) };
}
