import { forwardKeys } from '../page/keys.js';
import { watchLocation } from '../page/watch-location.js';
import { watchVisit } from '../page/watch-visit.js';
import { createRestyler } from '../page/restyler.js';
import type { Shortcut } from '../shared/protocol.js';
import type { Link } from './link.js';

/** Tells a trusted host where the page is, and lets it restyle the page and have its shortcuts. */
export function serveHost(link: Link): void {
  let restyle: ReturnType<typeof createRestyler> | undefined;
  let wanted: Shortcut[] | undefined;
  link.on('open', () => {
    watchVisit(window, (news) => link.send(news));
    watchLocation(window, (url) => link.send({ type: 'url', url }));
  });
  link.on('keys', ({ shortcuts }) => {
    if (!wanted)
      forwardKeys(
        window,
        () => wanted!,
        (message) => link.send(message),
      );
    wanted = shortcuts;
  });
  link.on('style', (look) => {
    restyle ??= createRestyler(window);
    restyle(look);
    link.send({ type: 'styled' });
  });
}
