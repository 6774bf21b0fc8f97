import { webUrl } from '../../shared/web-url.js';
import type { LoadFacts } from '../loading/context.js';
import { checkTrust } from '../messaging/trust.js';
import { warnOnce } from '../warn.js';
import { leadNewTabTo } from './lead-to.js';

/** Chromium stamps a message with its sender's own activation. */
type Stamped = MessageEvent & { userActivation?: UserActivation | null };

/**
 * Opens the links that inline HTML hands over, outside its sandbox. With `allow-popups-to-escape-sandbox` its script
 * would get a free window of its own. This way it gets no more than a link does, and no handle on the tab.
 */
export function openTabsFor(load: LoadFacts): void {
  load.on('tab', ({ data, origin, userActivation }: Stamped) => {
    const url = webUrl(data.url);
    if (!url || !checkTrust(load, origin)) return;
    if (userActivation?.isActive ?? load.reader!.surelyActs) leadNewTabTo(load, url);
    else
      warnOnce(
        load.host,
        'Inline HTML was refused a new tab. It may open one only on a click or a key press.',
      );
  });
}
