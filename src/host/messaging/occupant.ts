import type { LoadFacts } from '../loading/context.js';

/**
 * Every document in a sandbox without `allow-same-origin` has the origin "null", whichever site it is from. So trust
 * there goes to one document, and this knows whether the frame still holds it.
 */
export interface Occupant {
  readonly isOwn: boolean;
  /** Takes the greeting of a child script, with the key that it showed. */
  greet(key: unknown): void;
  /** The browser has shown that another document is in the frame. */
  replaced(): void;
  /** Runs `take` once `isOwn` is true of the window message that has just come. */
  admit(take: () => void): void;
  /** Posts in a way that cannot reach another document. Returns false if there is none. */
  post(value: unknown, transfer: Transferable[]): boolean;
}

/** For a page from a server. It is the frame's first document, until there is any sign of another. */
export function firstDocument(load: LoadFacts): Occupant {
  // The reader may have followed a link before we came.
  let gone = load.cameLate && load.reader!.hasEntered;
  let loadedUnused = false;
  load.on('child', ({ type }) => {
    if (type === 'bye') gone = true;
  });
  load.on('document', () => {
    loadedUnused = !load.reader!.hasUsed;
  });
  return {
    get isOwn() {
      return !gone && load.documents < 2;
    },
    greet() {
      // A page without the child script leaves in silence, and the next can greet before its `load`.
      if (loadedUnused && load.reader!.hasUsed) gone = true;
    },
    replaced() {
      gone = true;
    },
    admit: (take) => take(),
    post: () => false,
  };
}
