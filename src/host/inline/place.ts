import type { Place } from '../../shared/protocol.js';
import type { LoadFacts } from '../loading/context.js';

/** Scrolls inline HTML to where the user was in the last. Returns the function that tells where they are in this. */
export function trackPlace(load: LoadFacts, before?: Place): () => Place | undefined {
  let place = before;
  let hasGreeted = false;
  const readablePage = () => load.frame?.contentDocument?.defaultView;

  load.on('child', (message) => {
    if (message.type === 'place') place = message.place;
    if (message.type !== 'hello' || hasGreeted) return;
    hasGreeted = true;
    if (before && load.occupant!.isOwn) load.child!.send({ type: 'place', place: before });
  });
  load.on('document', () => {
    if (before && !load.child && load.documents === 1)
      readablePage()?.scrollTo({ ...before.page, behavior: 'instant' });
  });
  return () => {
    const page = !load.child && readablePage();
    return page ? { page: { left: page.scrollX, top: page.scrollY } } : place;
  };
}
