import type { Contribution } from '../loading/context.js';
import type { Load } from '../loading/load.js';
import { watchArrival } from './arrival.js';
import { replaceFrame, type Outgoing } from './handover.js';
import { trackPlace } from './place.js';
import { fitOnPaper } from './print.js';

/** Looks after what the user sees of a load of inline HTML: `outgoing` if there is one, and then its own frame. */
export function displayInlineHtml(load: Load, outgoing?: Outgoing): Contribution {
  const handover = outgoing && replaceFrame(load, outgoing);
  const place = trackPlace(load, outgoing?.place);
  const isShown = watchArrival(load, () => handover?.finish());
  load.on('frame', (frame) => fitOnPaper(load, frame));
  const isReplacing = (): boolean => !!handover?.isPending;

  return {
    isReplacing,
    showsHtml: isShown,
    handOver() {
      if (isReplacing()) return handover!.passOn();
      const { frame } = load;
      return frame && isShown() ? { frame, place: place() } : undefined;
    },
  };
}
