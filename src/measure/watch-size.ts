import { outerSize } from './box.js';
import { trackFollowers } from './followers.js';
import { createGauge } from './gauge.js';
import { outerBoxes, survey, type Survey } from './survey.js';
import type { Axis, MeasureOptions, Size, View } from './types.js';

export type { MeasureOptions, Size };

/** What changes a layout with no mutation, and perhaps with no change to a box that is observed. */
const EVENTS =
  'load error input change click toggle focusin focusout pointerover pointerout transitionend animationend scroll';
const REVIEW_DELAY = 150;

/** Reports the size of a framed page's content now and whenever it changes. `measure` reports even if it has not. */
export function watchSize(doc: Document, options: MeasureOptions, report: (size: Size) => void) {
  const view = doc.defaultView as View;
  const listening = new view.AbortController();
  const { signal } = listening;
  const [read, restore] = createGauge(doc);
  const findFollowers = trackFollowers();
  const observed = new WeakSet<Node>();
  const scrolled = new Set<Element>();
  let page: Survey | undefined;
  let following: boolean | undefined;
  let lastFlow = 0;
  let lastFrame = 0;
  let lastReport = '';
  let restUntil = 0;
  let soonTimer: number | undefined;
  let reviewTimer: number | undefined;

  const listen = (target: EventTarget, type: string, listener: (event: Event) => void) =>
    target.addEventListener(type, listener, { capture: true, signal });
  const rootHeight = () => Math.ceil(outerSize(doc.documentElement, 'Height'));
  const automatic = () => options.autoResize !== false;
  // Measuring inside a ResizeObserver callback would raise its "loop" error in the page.
  const soon = () => (soonTimer ||= setTimeout(update));
  const resizes = new view.ResizeObserver(soon);
  // Sees a box move across the foot of the frame, which changes no size.
  const crossings = new view.IntersectionObserver(soon, {
    root: doc,
    rootMargin: '0px 999% -2px',
    threshold: [0, 0.9, 1],
  });
  // At once, unless the page mutates so often that measuring would take most of its time.
  const mutations = new view.MutationObserver(() => (performance.now() < restUntil ? soon() : update(true)));

  function observe([scopes]: Survey) {
    for (const box of outerBoxes(doc.body)) {
      if (!observed.has(box)) resizes.observe(box, { box: 'border-box' });
      crossings.observe(box);
      observed.add(box);
    }
    for (const scope of scopes) {
      // The parser's own mutations would each force a layout.
      if (doc.readyState !== 'loading') {
        mutations.observe(scope, { subtree: true, childList: true, attributes: true, characterData: true });
      }
      for (const type of EVENTS.split(' ')) listen(scope, type, onEvent);
    }
  }

  function onEvent({ type, target }: Event) {
    if (type === 'scroll') scrolled.add(target as Element);
    else if (/pointer/.test(type)) reviewLater();
    else soon();
  }

  /** Quick readings trust what is known about the page, so one thorough reading follows them. */
  function reviewLater() {
    if (automatic()) reviewTimer ||= setTimeout(review, REVIEW_DELAY);
  }

  function cancelReview() {
    clearTimeout(reviewTimer);
    reviewTimer = 0;
  }

  function review() {
    cancelReview();
    page = undefined;
    update();
  }

  function sizeAlong(axis: Axis, thorough: boolean) {
    const key = `${axis.toLowerCase()}CalculationMethod` as 'heightCalculationMethod';
    const method = (view as { iFrameResizer?: Record<string, unknown> }).iFrameResizer?.[key] ?? options[key];
    if (typeof method === 'function') return method() as number;
    restore();
    const [, bound, partial] = page!;
    if (axis === 'Width') return read(axis, bound, scrolled, method)[0];

    const frame = (lastFrame = view.innerHeight);
    const scroller = doc.scrollingElement ?? doc.documentElement;
    const [followers, unsure] = partial ? findFollowers(doc.body, frame) : [[]];
    const flow = rootHeight();
    if (flow > lastFlow && !following) cancelReview();
    lastFlow = flow;
    // The quick reading: the root fills the frame or more and nothing hangs out of it, so its height is the answer.
    const plain =
      !(thorough || method || following || followers[0]) && Math.abs(scroller.scrollHeight - flow) < 2;
    const [height, follows] = plain
      ? [flow + frame - scroller.clientHeight]
      : read(axis, [...bound, ...followers], scrolled, method);
    following ||= follows;
    return unsure && height === frame ? frame + 1 : height;
  }

  function update(mutated?: boolean) {
    clearTimeout(soonTimer);
    soonTimer = 0;
    if (signal.aborted || !doc.body) return;
    const start = performance.now();
    // A hidden frame has no layout to speak of.
    if (!doc.documentElement.getClientRects()[0] || !(view.innerWidth || options.width)) return;
    if (page && !automatic()) return;
    // A root that changed along with the frame may hold a viewport-bound box that is not yet known.
    const thorough = !page || (!mutated && view.innerHeight !== lastFrame && rootHeight() !== lastFlow);
    if (thorough) observe((page = survey(doc)));
    for (const box of scrolled) if (!box.isConnected) scrolled.delete(box);
    const size: Size = {};
    if (options.width) size.width = sizeAlong('Width', thorough);
    if (options.height) size.height = sizeAlong('Height', thorough);
    const text = JSON.stringify(size);
    const changed = text !== lastReport;
    lastReport = text;
    restUntil = 2 * performance.now() - start;
    if (!thorough || changed) reviewLater();
    if (changed) {
      if (options.log) view.console.log('frame-embed: measured', text);
      report(size);
    }
  }

  function measure() {
    lastReport = '';
    review();
  }

  listen(doc, 'readystatechange', review);
  listen(doc.fonts, 'loadingdone', soon);
  listen(view, 'hashchange', soon);
  listen(view, 'resize', () => update());
  resizes.observe(doc.documentElement);
  measure();

  return {
    measure,
    stop() {
      listening.abort();
      for (const observer of [resizes, crossings, mutations]) observer.disconnect();
      clearTimeout(soonTimer);
      cancelReview();
      restore();
    },
  };
}
