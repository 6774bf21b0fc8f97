import type { ReactiveController } from 'lit';
import type { Settings } from '../attributes/settings.js';
import { FrameResizeEvent } from '../events.js';
import type { LifecycleController, LoadClient } from '../loading/controller.js';
import type { Load } from '../loading/load.js';
import type { Size } from '../../shared/size.js';
import type { Box } from '../view/box.js';
import { moveHost } from '../scrolling/move-host.js';
import { trackFit } from './fit.js';
import { holdInFullScreen } from './full-screen.js';
import { lostPlace, measureOptions } from './next-size.js';
import { takeReports } from './reports.js';

/** Gives the element the size that its page reports. */
export class SizingController implements ReactiveController, LoadClient {
  readonly #host: Settings;
  readonly #lifecycle: LifecycleController;
  readonly #box: Box;
  #reported: Size = {};
  #applied = '{}';
  #announced = '';
  #nextFrame = 0;
  /** The size that the box was last given. */
  #boxSize: Size = {};
  #checkFit?: () => void;
  /** The size is a trial by the loop guard, and no news. */
  #trial?: boolean;

  constructor(host: Settings, lifecycle: LifecycleController, box: Box) {
    this.#host = host;
    this.#lifecycle = lifecycle;
    this.#box = box;
    lifecycle.addClient(this);
    host.addController(this);
  }

  attach(load: Load): void {
    this.#checkFit = trackFit(load, () => ({
      page: this.#trial ? Infinity : this.#reported.height,
      box: this.#boxSize.height,
    }));
    load.on('unsized', () => {
      this.#reported = {};
      this.#apply();
    });
    const accept = holdInFullScreen(
      load,
      ({ width = this.#reported.width, height = this.#reported.height }, trial) => {
        this.#reported = { width, height };
        this.#trial = trial;
        if (!this.#nextFrame) this.#apply();
      },
    );
    takeReports(load, accept);
    load.onEnd(() => {
      cancelAnimationFrame(this.#nextFrame);
      this.#nextFrame = 0;
      this.#reported = {};
      this.#applied = '{}';
      this.#announced = '';
    });
  }

  hostUpdate(): void {
    const load = this.#lifecycle.shown;
    if (!load.contributed.isReplacing?.()) this.#boxSize = this.#wanted();
    this.#box.apply(load, this.#boxSize);
  }

  #wanted(): Size {
    const load = this.#lifecycle.shown;
    const sides = measureOptions(load);
    const { width, height } = this.#reported;
    const page = { width: sides.width ? width : undefined, height: sides.height ? height : undefined };
    return load.contributed.scaleSize?.(page) ?? page;
  }

  /** The first report of a frame applies at once, and the last of the rest at the next. */
  #apply(): void {
    const { viewport, shown } = this.#lifecycle;
    this.#nextFrame = 0;
    const wanted = JSON.stringify(this.#wanted());
    if (wanted === this.#applied || shown.contributed.isReplacing?.()) return this.#checkFit?.();
    this.#applied = wanted;
    this.#nextFrame = requestAnimationFrame(() => this.#apply());

    const before = shown.frame && shown.reader!.hasFocus && viewport.getBoundingClientRect();
    this.hostUpdate();
    const { offsetWidth, offsetHeight } = viewport;
    this.#checkFit?.();
    if (before && lostPlace(before, offsetHeight)) moveHost(shown, { to: 'element' });
    const taken = `${offsetWidth} ${offsetHeight}`;
    if (this.#trial || taken === this.#announced) return;
    this.#announced = taken;
    this.#host.dispatchEvent(new FrameResizeEvent(offsetWidth, offsetHeight));
  }
}
