import { length } from './box.js';
import { outerBoxes } from './survey.js';
import type { Bound, Sighting } from './types.js';

export interface Followers {
  bound: Bound[];
  /** A box is exactly as tall as the frame, and only a change of the frame can tell why. */
  unsure: boolean;
}

function sight(box: Element, value: number, frame: number, last?: Sighting): Sighting {
  if (!last || frame === last.frame) return value === last?.value ? last : { value, frame };
  const step = frame - last.frame;
  const inStep = Math.abs(value - last.value - step) < 1;
  // Over a small step, a box that grows by itself could keep its share by chance.
  const telling = last.inProportion || Math.abs(step) > frame / 20;
  const inProportion = telling && value > 0 && Math.abs(value - (last.value * frame) / last.frame) < 0.1;
  // A box that is being animated leads the frame, by what may be the same steps.
  return { value, frame, inProportion, follows: (inStep || inProportion) && !box.getAnimations().length };
}

/** Finds viewport-bound boxes where the CSS cannot be read, by their changing in step with the frame. */
export function trackFollowers(): (body: Element, frame: number) => Followers {
  const sightings = {
    height: new WeakMap<Element, Sighting>(),
    'min-height': new WeakMap<Element, Sighting>(),
  };

  return (body, frame) => {
    const found: Followers = { bound: [], unsure: false };
    for (const [property, seen] of Object.entries(sightings)) {
      for (const box of outerBoxes(body)) {
        const sighting = sight(box, length(box, property), frame, seen.get(box));
        seen.set(box, sighting);
        if (sighting.follows) found.bound.push({ box, property, sighting });
        if (sighting.follows === undefined && sighting.value === frame) found.unsure = true;
      }
    }
    return found;
  };
}
