import { watchLocation } from '../page/watch-location.js';
import { createRestyler } from '../page/restyler.js';
import type { Link } from './link.js';

/** Tells a trusted host where the page is, and lets it restyle the page. */
export function serveHost(link: Link): void {
  let restyle: ReturnType<typeof createRestyler> | undefined;
  link.on('open', () => watchLocation(window, (url) => link.send({ type: 'url', url })));
  link.on('style', (look) => {
    restyle ??= createRestyler(window);
    restyle(look);
    link.send({ type: 'styled' });
  });
}
