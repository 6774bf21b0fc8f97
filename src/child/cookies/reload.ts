// A page that has gained its cookies was still made without them, so it loads again: but never in a loop, and never
// if it is the answer to a form.

export interface Arrival {
  redirected: boolean;
  /** The origin of the page that led here, or nothing. */
  referrer?: string;
  hostOrigin?: string;
  /** What the host has seen of the request. Absent if it is an older one, or one that the page does not list. */
  told?: { method?: 'GET' | 'POST'; first?: boolean };
}

/** The method of this document's request, as far as it is known. A page that tells nothing may have posted to it. */
export function methodOf({ redirected, referrer, hostOrigin, told }: Arrival): 'GET' | 'POST' | undefined {
  if (redirected) return 'GET';
  if (told?.method === 'POST') return 'POST';
  if (!referrer || referrer === hostOrigin) return told && 'GET';
  return referrer === location.origin && told?.method === 'GET' ? 'GET' : 'POST';
}

const NOTE = 'frame-embed-reloaded';

/** Whether this document may be the outcome of our reload. All of a tab's frames share the note, and one gets it. */
export function followsReload(): boolean {
  try {
    const isNoted = !!sessionStorage.getItem(NOTE);
    sessionStorage.removeItem(NOTE);
    return isNoted;
  } catch {
    return true;
  }
}

export function reload(): void {
  try {
    sessionStorage.setItem(NOTE, 'yes');
  } catch {
    // Then the next document cannot read it either, and takes itself for a reloaded one.
  }
  // This drops the data of a form that a 307 has passed on. Only the page's own navigation keeps its access.
  history.replaceState(history.state, '');
  location.reload();
}
