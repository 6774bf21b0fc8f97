import { outerBoxes, type Scope } from './survey.js';
import type { View } from './types.js';

/** These change a layout with no mutation, and perhaps with no change to a box that is observed. */
const EVENTS = [
  'load',
  'loadingdone',
  'input',
  'click',
  'toggle',
  'focusin',
  'focusout',
  'pointerover',
  'pointerout',
  'transitionend',
  'animationend',
];

export interface Reactions {
  /** A box changed its size, or crossed the foot of the frame. */
  onLayout(): void;
  onMutation(records: MutationRecord[]): void;
  /** Something happened that may have changed the layout. */
  onEvent(event: Event): void;
  onScroll(event: Event): void;
}

/** Watches for all that can change a page's size. Returns the function that takes in its present boxes and scopes. */
export function watchTriggers(doc: Document, reactions: Reactions): (scopes: Scope[]) => void {
  const view = doc.defaultView as View;
  const observed = new WeakSet<Node>();
  const resizes = new view.ResizeObserver(reactions.onLayout);
  // Sees a box move across the foot of the frame, which changes no size.
  const crossings = new view.IntersectionObserver(reactions.onLayout, {
    root: doc,
    rootMargin: '0px 0px -2px',
    threshold: [0, 1],
  });
  const mutations = new view.MutationObserver(reactions.onMutation);
  resizes.observe(doc.documentElement);

  return (scopes) => {
    for (const box of [doc.documentElement, ...outerBoxes(doc.body)]) {
      if (!observed.has(box)) resizes.observe(box, { box: 'border-box' });
      crossings.observe(box);
      observed.add(box);
    }
    for (const scope of scopes) {
      // The parser's own mutations would each force a layout.
      if (doc.readyState !== 'loading')
        mutations.observe(scope, { subtree: true, childList: true, attributes: true, characterData: true });
      for (const target of [scope, doc.fonts])
        for (const type of EVENTS) target.addEventListener(type, reactions.onEvent, true);
      scope.addEventListener('scroll', reactions.onScroll, true);
    }
  };
}
