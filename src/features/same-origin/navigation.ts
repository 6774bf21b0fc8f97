import type { CompanionContext } from '../../host/loading/context.js';
import { watchLocation } from '../../page/watch-location.js';
import { watchVisit } from '../../page/watch-visit.js';

/** Follows a same-origin page from the host, so that it needs no script. The watching ends with each document. */
export function watchDocuments(load: CompanionContext): void {
  load.on('loaded', () => {
    const view = load.frame!.contentDocument?.defaultView;
    if (view) watchVisit(view, (news) => load.reportFromPage(news));
    if (view && load.request.url) watchLocation(view, (url) => load.reportMove(url));
  });
}
