import type { Size } from '../../shared/size.js';
import type { Fit } from '../loading/context.js';
import type { Load } from '../loading/load.js';

/**
 * Knows whether the box shows all of the page. While it does the frame has no scrollbar, so none flashes as it
 * catches up. `taken` gives the page's height as it was accepted and as the box should have it. Returns the function
 * to call when those change.
 */
export function trackFit(load: Load, taken: () => { page?: number; box?: number }): () => void {
  let reported: Size = {};
  // Were `capped` to go from undefined to false, every page would be told to measure once more.
  let fit: Fit = { capped: false };

  function check(): void {
    if (!(fit.ours || fit.whole) || !load.frame?.offsetWidth) return;
    const { page, box } = taken();
    const measured = box !== undefined && reported.whole;
    const capped = !!measured && (reported.height! > page! || load.viewport.offsetHeight < box - 1);
    const whole = measured && !capped ? measured : undefined;
    const cap = capped ? load.frame.offsetHeight : fit.cap;
    if (whole !== fit.whole || capped !== fit.capped || cap !== fit.cap) load.changed();
    fit = { ...fit, whole, capped, cap };
  }

  /** Nothing is known of the next page, so it can be scrolled. */
  function forget(): void {
    reported = {};
    check();
  }

  load.on('size', ({ size }) => {
    if (!Number.isFinite(size.height)) return;
    reported = size;
    fit = { ...fit, ours: !!size.whole };
  });
  load.on('child', ({ type }) => type === 'bye' && forget());
  // A page that we measure may have reported before its `load`.
  load.on('document', () => load.child || load.frame!.contentDocument || forget());
  load.on('update', check);
  load.on('frame', () => {
    load.addContribution({
      fit: () => ({ ...fit, height: taken().box }),
      defaults: () => (fit.whole === 'both' && !load.contributed.pageScrolls?.() ? { scrolling: 'no' } : {}),
    });
    // The author's CSS can limit the box at any time. A new size within the callback would raise its "loop" error.
    const observer = new ResizeObserver(() => requestAnimationFrame(check));
    observer.observe(load.viewport);
    load.onEnd(() => observer.disconnect());
  });
  return check;
}
