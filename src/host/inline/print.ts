import { css } from 'lit';
import { engine } from '../browser-engine.js';
import type { LoadFacts } from '../loading/context.js';
import { adoptStyles } from '../view/adopt-styles.js';
import { onWindow } from '../window-events.js';

/** Firefox sets lines a little farther apart on paper. */
const HEADROOM = engine === 'firefox' ? 1.06 : 1;

/** `tan(atan2())` divides one length by another. What is important must beat the box's and the frame's own style. */
const styles = css`
  @media print {
    .as-on-screen > [data-link] {
      height: auto !important;
      max-width: var(--box-width);
      aspect-ratio: var(--box-ratio) !important;
    }
    .as-on-screen > .viewport {
      container-type: inline-size;
    }
    /* In a box that clips, Firefox skips more of the frame with each sheet. */
    :host,
    .as-on-screen > .viewport {
      overflow: visible;
    }
    .as-on-screen > .viewport > [part='frame'] {
      width: var(--frame-width) !important;
      height: calc(var(--frame-width) / var(--box-ratio)) !important;
      right: auto;
      transform-origin: 0 0;
      scale: min(1, tan(atan2(100cqw, var(--box-width))));
    }
  }
`;

/**
 * Between two sheets Firefox skips a strip of whatever is scaled. So this overflows the paper until Firefox's own "Fit to
 * page width" has left the frame nothing to scale. What stands beside the box may grow with the page, and needs room too.
 */
const strutStyles = css`
  @media print {
    .as-on-screen::before,
    .as-on-screen::after {
      content: '';
      grid-area: 1 / 1;
      /* Only overflow to the right counts. */
      justify-self: left;
      width: calc(var(--box-width) + clamp(0px, var(--box-width) - 100%, var(--beside-box)));
      height: 1px;
    }
    /* This one reaches past a box of the host's that clips. */
    .as-on-screen::before {
      position: absolute;
    }
  }
`;

/**
 * On narrower paper text takes more lines, and no page can be measured while it prints. So the frame keeps the width
 * that it was measured at, and is drawn smaller.
 */
export function fitOnPaper(load: LoadFacts, frame: HTMLIFrameElement): void {
  const { host, viewport } = load;
  const prepare = (): void => {
    const { offsetWidth, offsetHeight, parentElement: stage } = viewport;
    if (!load.contributed.fit?.().whole || host.crop || !offsetWidth || !offsetHeight) return;
    adoptStyles(host, styles);
    if (engine === 'firefox') adoptStyles(host, strutStyles);
    stage!.classList.add('as-on-screen');
    stage!.style.cssText = `
      --box-width: ${offsetWidth}px;
      --box-ratio: ${offsetWidth / (offsetHeight * HEADROOM)};
      --beside-box: ${innerWidth - offsetWidth}px;
      --frame-width: ${frame.offsetWidth}px`;
  };
  const undo = (): void => viewport.parentElement?.classList.remove('as-on-screen');
  load.onEnd(onWindow('beforeprint', prepare));
  load.onEnd(onWindow('afterprint', undo));
  load.onEnd(undo);
}
