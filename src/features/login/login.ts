import type { CompanionContext, Contribution } from '../../host/loading/context.js';
import type { Setback } from '../../host/visits/controller.js';
import { bar } from './bar.js';
import { resumeOnReturn } from './return-from-tab.js';

/** Gives the user a way on when the app in the frame is lost, or lacks its cookies. */
export default function offerWayOn(load: CompanionContext): Contribution {
  let dismissed: Setback | undefined;
  resumeOnReturn(load);
  return {
    notice() {
      const setback = load.contributed.setback!();
      // A failure has the fallback, with a link of its own.
      if (setback?.kind !== 'lost' || setback === dismissed || load.error) return undefined;
      return bar(load, setback, () => {
        dismissed = setback;
        load.reader!.leadIn({ preventScroll: true });
        load.changed();
      });
    },
  };
}
