import { findAnchor } from '../anchors.js';
import type { View } from '../measure/types.js';
import { afterPageListeners, linkOf } from '../links.js';
import { navigationOf } from '../navigation-entry.js';
import type { ReaderActions } from './actions.js';

/** For so many milliseconds after a load or a move in history, the browser's scrolling is not the reader's. */
const SETTLING = 700;

export interface FragmentListener {
  /** A link to this fragment has been followed, whether or not the page has such a place. */
  onLink(hash: string, target?: Element): void;
  /** The reader's action leads to this element, or to the top of the page. */
  onFollowed(target?: Element): void;
  /** Something else set the fragment, which may be the host. */
  onSet(target?: Element): void;
}

/**
 * Tells the fragments that the reader leads to from those that the host may have set. A host can set any, and
 * must not learn from the answer what the page holds.
 */
export class Fragments {
  readonly #view: View;
  /** The page may have been scrolled to a fragment of the host's choosing. */
  foreign: boolean;
  /** The page came by a reload, Back or Forward, which keep the reader's place. */
  readonly isRevisit: boolean;
  readonly #actions: ReaderActions;
  /** Until these times, the browser may scroll to a fragment, or to where the reader was. */
  #fragmentUntil = 0;
  #loadingUntil = Infinity;
  #restoringUntil = 0;

  constructor(view: View, actions: ReaderActions, listener: FragmentListener) {
    this.#view = view;
    const { document, location } = view;
    this.foreign = !!location.hash && !document.referrer.startsWith(`${location.origin}/`);
    this.#actions = actions;
    this.isRevisit = (navigationOf(view)?.type ?? 'navigate') !== 'navigate';
    const settle = (): number => (this.#loadingUntil = Date.now() + SETTLING);
    if (document.readyState === 'complete') settle();
    else view.addEventListener('load', settle);
    /** The fragment of the link that is being followed. */
    let clicked: string | undefined;

    const follow = (hash: string): void => {
      const target = findAnchor(document, hash);
      if (target || /^#?(top)?$/i.test(hash)) listener.onFollowed(target);
    };
    const onLinkClick = (event: MouseEvent): void => {
      const link = linkOf(event);
      const inline = location.protocol === 'about:' && link?.getAttribute('href')?.startsWith('#');
      const staysHere = inline || link?.href.startsWith?.(`${location.href.split('#')[0]}#`);
      const leaves =
        event.ctrlKey || event.metaKey || event.shiftKey || !/^(_self)?$/.test(link?.target ?? '');
      if (!staysHere || leaves || event.defaultPrevented) return;
      const { hash } = link!;
      clicked = hash;
      this.#fragmentUntil = Date.now() + SETTLING;
      // Inline HTML resolves its links against the host's address, which would load the host in the frame.
      if (inline) {
        event.preventDefault();
        location.hash = hash;
      }
      setTimeout(() => {
        if (hash) listener.onLink(hash, findAnchor(document, hash));
        follow(hash);
      });
    };
    view.addEventListener('click', (event) => afterPageListeners(event, onLinkClick), true);
    view.addEventListener('popstate', ({ state }) => {
      const { hash } = location;
      const byLink = hash === clicked;
      clicked = undefined;
      const isTraversal = !byLink && !actions.underWay && (state !== null || !hash);
      if (isTraversal) return void (this.#restoringUntil = Date.now() + SETTLING);
      this.#fragmentUntil = Date.now() + SETTLING;
      if (byLink) return;
      if (actions.underWay) return void setTimeout(() => follow(hash));
      this.foreign = true;
      listener.onSet(this.target);
    });
  }

  get isRestoring(): boolean {
    return Date.now() < this.#restoringUntil || (this.isRevisit && this.#isLoading);
  }

  get isSettling(): boolean {
    return Date.now() < this.#fragmentUntil || (!this.isRestoring && this.#isLoading);
  }

  get #isLoading(): boolean {
    return Date.now() < this.#loadingUntil && !this.#actions.hasActed;
  }

  get target(): Element | undefined {
    return findAnchor(this.#view.document, this.#view.location.hash);
  }
}
