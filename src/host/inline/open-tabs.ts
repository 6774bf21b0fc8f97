import type { LoadFacts } from '../loading/context.js';
import { readerActsIn } from '../messaging/reader.js';
import { webUrl } from '../../shared/web-url.js';

/**
 * Opens the links that inline HTML hands over, outside its sandbox. With `allow-popups-to-escape-sandbox` its script
 * would get a free window of its own. This way it gets no more than a link does, and no handle on the tab.
 */
export function openTabsFor(load: LoadFacts): void {
  load.on('tab', (address) => {
    const url = readerActsIn(load) && webUrl(address);
    if (url) window.open(url, '_blank', 'noopener,noreferrer');
  });
}
