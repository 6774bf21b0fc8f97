import type { FrameFailure } from '../events.js';
import type { LoadFacts } from '../loading/context.js';

const FIELD =
  'textarea,input:is(:not([type]),[type=text],[type=email],[type=tel],[type=number],[type=password])';
/** A page's scripts get so many looks, so many milliseconds apart, to draw its form. */
const LOOKS = 10;
const INTERVAL = 100;

const hasField = (root: ParentNode): boolean =>
  !!root.querySelector(FIELD) ||
  [...root.querySelectorAll('*')].some(({ shadowRoot }) => shadowRoot && hasField(shadowRoot));

/** Many servers send their sign-in form with 401 or 403. Only on the same origin can the host see that. */
export async function isSignInPage(load: LoadFacts, { httpStatus }: FrameFailure): Promise<boolean> {
  // `verify` gives no status for these two.
  if (httpStatus && httpStatus !== 401 && httpStatus !== 403) return false;
  for (let look = 0; look < LOOKS; look++) {
    const page = load.frame?.contentDocument;
    if (page && hasField(page)) return true;
    if (!page?.scripts.length) break;
    await new Promise((resolve) => setTimeout(resolve, INTERVAL));
  }
  return false;
}
