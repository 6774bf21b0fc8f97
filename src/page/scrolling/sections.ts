// Tells a section that is designed in `vh`, which keeps its size, from a shell that only fills the viewport.
import { ancestry, isRendered, length, style } from '../measure/box.js';
import { Overrides } from '../measure/overrides.js';
import { innerSize, scrollerOf } from '../measure/scroller.js';
import { outerBoxes } from '../measure/survey.js';
import type { Bound, Sighting } from '../measure/types.js';

const VIEWPORT_LENGTH = /([\d.]+)[dsl]?v[hb]/g;
/** From so many `vh` on, a box is meant to fill the viewport. */
const FILLING = 95;

/** The length as written, for a viewport of this height. */
const inPixels = (value: string, viewport: number): string =>
  value.replace(VIEWPORT_LENGTH, (_, share) => `${(share * viewport) / 100}px`);

const fills = ({ value }: Bound): boolean => parseFloat(value!.match(VIEWPORT_LENGTH)![0]) >= FILLING;
const isInFlow = (box: Element): boolean => !['fixed', 'absolute'].includes(style(box).position);

/** How the length must have been written. A height that only moves in step may be that of a wrapper. */
function asWritten({ value, frame, inProportion }: Sighting, property: string): string | undefined {
  if (inProportion) return `${(100 * value) / frame}vh`;
  return property === 'height' ? undefined : `calc(100vh + ${value - frame}px)`;
}

function hasContentAfter(box: Element): boolean {
  const foot = box.getBoundingClientRect().bottom - 1;
  for (const outer of ancestry(box)) {
    for (let next = outer.nextElementSibling; next; next = next.nextElementSibling) {
      const { top, height } = next.getBoundingClientRect();
      if (height > 1 && top >= foot && isInFlow(next)) return true;
    }
  }
  return false;
}

/** The boxes that are as tall as the frame through `height: 100%`, which no unit gives away. */
function percentHeroes(doc: Document, frame: number): Bound[] {
  const suspects = outerBoxes(doc.body).filter(
    (box) => length(box, 'height') === frame && hasContentAfter(box),
  );
  const probe = new Overrides();
  if (suspects.length) probe.set(doc.documentElement, { height: `${frame + 1}px` });
  const heroes = suspects.filter((box) => length(box, 'height') > frame);
  probe.restore();
  return heroes.map((box) => ({ box, property: 'height', value: '100vh' }));
}

/** A rule that matches a box may still lose the cascade. One that wins changes nothing when it is said again. */
function winners(lengths: Bound[], frame: number): Bound[] {
  const read = ({ box, property }: Bound): string => style(box).getPropertyValue(property);
  const before = lengths.map(read);
  const probe = new Overrides();
  for (const bound of lengths) probe.hold(bound, inPixels(bound.value!, frame));
  const unchanged = lengths.filter((bound, index) => read(bound) === before[index]);
  probe.restore();
  return unchanged;
}

/** Those of the page's viewport-bound lengths that belong to its design, with their values for a viewport of `vh` pixels. */
export function findSections(doc: Document, bound: Bound[], vh: number): Bound[] {
  const frame = innerSize(doc, 'Height');
  const written = bound.map((one) =>
    one.sighting ? { ...one, value: asWritten(one.sighting, one.property) } : one,
  );
  const candidates = [...written, ...percentHeroes(doc, frame)].filter(
    ({ box, value }) => value?.match(VIEWPORT_LENGTH) && !box.contains(doc.body) && isRendered(box),
  );
  // With a header and a footer, `calc(100vh - 110px)` still does no more than fill the viewport.
  const overfills = ({ box, property }: Bound): boolean => {
    const excess = property.includes('height') ? box.clientHeight - length(box, property) : 0;
    return scrollerOf(doc).scrollHeight - excess > frame + 2;
  };
  const inFlow = candidates.filter(({ box }) => ancestry(box).every(isInFlow));
  const heroes = inFlow.filter((one) => fills(one) && hasContentAfter(one.box) && overfills(one));
  // Beside a hero, all but its wrappers are part of the design: the last of several, a backdrop, a sidebar.
  const sections = heroes.length
    ? candidates.filter((one) => heroes.includes(one) || !heroes.some(({ box }) => one.box.contains(box)))
    : inFlow.filter((one) => !fills(one));
  return winners(sections, frame).map((section) => ({ ...section, value: inPixels(section.value!, vh) }));
}
