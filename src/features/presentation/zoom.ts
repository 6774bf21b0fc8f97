import type { CompanionContext, Contribution } from '../../host/loading/context.js';
import type { Size } from '../../shared/size.js';
import { warnOnce } from '../../host/warn.js';
import { boxSize, frameStyle, parseCrop } from './geometry.js';
import { Shrinker } from './shrink.js';

/** Applies `zoom`, `content-width` and `crop`, and follows changes to them. */
export function zoomAndCrop(load: CompanionContext): Contribution {
  const { host, viewport } = load;
  let page: Size = {};
  let scale = 1;
  let shrinker = new Shrinker();

  const cropOf = () => (host.crop ? parseCrop(host.crop) : undefined);
  const fits = () => host.zoom === 'fit' && !!(host.contentWidth ?? cropOf());
  const shrinks = () => host.zoom === 'shrink' && !cropOf();
  const boxWidth = () => parseFloat(getComputedStyle(viewport).width);

  function nextScale(): number {
    if (shrinks())
      return (
        Math.min(1, boxWidth() / (host.contentWidth ? (load.frame?.offsetWidth ?? 0) : shrinker.width)) || 1
      );
    if (!fits()) return typeof host.zoom === 'number' ? host.zoom : 1;
    // Only the browser can turn any CSS length into pixels, so the frame is measured once there is one.
    const pageWidth = cropOf()?.width ?? load.frame?.offsetWidth;
    return (pageWidth && boxWidth() / pageWidth) || scale;
  }

  function styleFrame() {
    const crop = cropOf();
    if (load.styledFrame)
      Object.assign(
        load.styledFrame.style,
        frameStyle(page, scale, host.contentWidth as string | null, crop),
      );
  }

  function layOut() {
    if (host.crop && !cropOf())
      warnOnce(host, '"crop" takes four numbers, "x y width height", so it is ignored.');
    if (host.zoom === 'fit' && !fits()) warnOnce(host, 'zoom="fit" needs "content-width" or "crop".');
    styleFrame();
    scale = nextScale();
    styleFrame();
    load.reportSize({});
  }

  // The box's height changes in turn. Inside the observer's callback, that would be reported as a loop.
  let nextFrame = 0;
  const observer = new ResizeObserver(() => {
    cancelAnimationFrame(nextFrame);
    if (fits() || shrinks()) nextFrame = requestAnimationFrame(layOut);
  });
  observer.observe(viewport);
  load.onEnd(() => {
    observer.disconnect();
    cancelAnimationFrame(nextFrame);
  });
  load.on('size', ({ size }) => {
    if (!shrinks() || size.height === undefined) return;
    const { width } = shrinker;
    shrinker.take(size.reach, boxWidth());
    if (shrinker.width !== width) layOut();
  });
  load.on('document', () => {
    if (load.documents > 1) shrinker = new Shrinker();
  });
  load.on('frame', layOut);
  load.on('update', layOut);
  layOut();

  return {
    // The part on show must stay put under the wheel.
    defaults: () => (cropOf() ? { scrolling: 'no', maxWidth: '100%' } : {}),
    scaleSize(reported) {
      page = reported;
      styleFrame();
      return boxSize(page, scale, fits() || shrinks(), cropOf());
    },
  };
}
