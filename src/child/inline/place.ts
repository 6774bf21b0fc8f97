// Keeps the user's place in HTML that scrolls inside its frame, from one `srcdoc` to the next.
import { jumpTo } from '../../page/measure/box.js';
import { pageBox } from '../../page/measure/scroller.js';
import type { Place } from '../../shared/protocol.js';
import type { Link } from '../link.js';
import type { Sizing } from '../sizing.js';

/** Milliseconds. */
const RELEASE_TIME = 1500;

/** The index of each ancestor among its siblings, from the body down. */
function pathTo(box: Element): number[] {
  const { parentElement } = box;
  if (box === document.body || !parentElement) return [];
  return [...pathTo(parentElement), [...parentElement.children].indexOf(box)];
}

const boxAt = (path: number[]): Element | undefined =>
  path.reduce<Element | undefined>((box, index) => box?.children[index], document.body);

const positionOf = ({ scrollLeft, scrollTop }: Element) => ({ left: scrollLeft, top: scrollTop });

/** A host holds a page still until it has learnt that the page is too tall for its frame. */
const whenReleased = (link: Link, scrollsAlone: () => boolean): Promise<void> =>
  new Promise((resolve) => {
    const { scrollHeight, clientHeight } = pageBox(document);
    if (scrollsAlone() || scrollHeight <= clientHeight) return resolve();
    for (const type of ['measure', 'window'] as const) link.on(type, () => scrollsAlone() && resolve());
    setTimeout(resolve, RELEASE_TIME);
  });

/** Returns the function that goes to the last HTML's place. Where the host scrolls, the page's own position is not the user's. */
export function keepPlace(link: Link, sizing: Sizing): () => Promise<void> {
  const scrollsAlone = (): boolean => !sizing.passesOn() && !sizing.isPinned();
  let inherited: Place = {};
  let place: Place = {};
  const report = ({ target, isTrusted }: Event): void => {
    if (!isTrusted) return;
    if (target instanceof Element)
      place = { ...place, pane: { ...positionOf(target), path: pathTo(target) } };
    else if (!sizing.isPinned()) place = { ...place, page: positionOf(pageBox(document)) };
    else return;
    link.sendOnceOpen({ type: 'place', place });
  };
  addEventListener('scroll', report, true);
  link.on('place', (message) => (place = inherited = message.place));
  return async () => {
    const { page, pane } = inherited;
    if (page?.top) await whenReleased(link, scrollsAlone);
    if (page && scrollsAlone()) jumpTo(pageBox(document), page.top, page.left);
    const box = pane && boxAt(pane.path);
    if (box) jumpTo(box, pane.top, pane.left);
  };
}
