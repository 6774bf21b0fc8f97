import { findAnchor } from '../anchors.js';
import type { View } from '../measure/types.js';
import { afterPageListeners, linkOf } from '../links.js';
import type { ReaderActions } from './actions.js';

export interface FragmentListener {
  /** The browser is about to scroll to a fragment. */
  onChange(): void;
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

  constructor(view: View, actions: ReaderActions, listener: FragmentListener) {
    this.#view = view;
    const { document, location } = view;
    this.foreign = !!location.hash && !document.referrer.startsWith(`${location.origin}/`);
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
      listener.onChange();
      // Inline HTML resolves its links against the host's address, which would load the host in the frame.
      if (inline) {
        event.preventDefault();
        location.hash = hash;
      }
      setTimeout(() => {
        follow(hash);
        if (hash) listener.onLink(hash, findAnchor(document, hash));
      });
    };
    view.addEventListener('click', (event) => afterPageListeners(event, onLinkClick), true);
    view.addEventListener('popstate', () => {
      const { hash } = location;
      const byLink = hash === clicked;
      clicked = undefined;
      listener.onChange();
      if (byLink) return;
      if (actions.underWay) return void setTimeout(() => follow(hash));
      if (hash) this.foreign = true;
      listener.onSet(this.target);
    });
  }

  get target(): Element | undefined {
    return findAnchor(this.#view.document, this.#view.location.hash);
  }
}
