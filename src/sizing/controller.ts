import type { ReactiveController } from '@lit/reactive-element';
import type { Settings } from '../attributes/settings.js';
import { FrameResizeEvent } from '../events.js';
import type { LifecycleController, LoadClient } from '../lifecycle/controller.js';
import type { Load } from '../lifecycle/load.js';
import type { Size } from '../measure/types.js';
import type { Box } from '../view/box.js';
import { warnOnce } from '../warn.js';
import { needsAnswer, readSize } from './dialects.js';
import { guardLoop } from './loop-guard.js';
import { watchNativeSize } from './native.js';
import { lostPlace, measureOptions, nextLength } from './next-size.js';

const SIDES = ['width', 'height'] as const;

/** Applies the sizes that the page reports, whichever way they arrive. */
export class SizingController implements ReactiveController, LoadClient {
  readonly #host: Settings;
  readonly #lifecycle: LifecycleController;
  readonly #box: Box;
  #reported: Size = {};
  #applied = '{}';
  #announced = '';
  #nextFrame = 0;
  /** The size is a trial by the loop guard, and no news. */
  #trial?: boolean;

  constructor(host: Settings, lifecycle: LifecycleController, box: Box) {
    this.#host = host;
    this.#lifecycle = lifecycle;
    this.#box = box;
    lifecycle.clients.push(this);
    host.addController(this);
  }

  attach(load: Load): void {
    const { sizing } = load;
    const warnOfLoop = () =>
      warnOnce(
        load.host,
        'Stopped a feedback loop: the page sizes itself from its frame (100vh, 100% or innerHeight).',
      );
    const applySoon = () => this.#nextFrame || this.#apply();
    const guards = SIDES.map((side) =>
      guardLoop(load, warnOfLoop, (length, trial) => {
        this.#reported[side] = length;
        this.#trial = trial;
        // Both sides of one report make one change.
        queueMicrotask(applySoon);
      }),
    );
    const report = (size: Size, origin?: string) => {
      const taken = sizing.filter?.(size, origin) ?? size;
      if (size.loop) warnOfLoop();
      SIDES.forEach((side, index) => guards[index]!(nextLength(taken[side])));
      applySoon();
    };
    /** Calls for the chunk that answers requests, and keeps this one for it. */
    const keep = (kind: string, request: NonNullable<typeof sizing.requests>[string]) => {
      if (sizing.filter) return;
      sizing.requests = { ...sizing.requests, [kind]: request };
      load.emit('update');
    };

    let asked = '';
    const askChild = () => {
      const options = measureOptions(load);
      if (asked !== (asked = JSON.stringify(options))) load.child?.send({ type: 'measure', ...options });
    };
    load.on('update', askChild);
    load.on('child', (message) => {
      const { type } = message;
      if (type === 'size') report(message, load.child!.origin);
      if (type === 'scroll' || type === 'watch') keep(type, message);
      if (type !== 'hello') return;
      asked = '';
      askChild();
    });
    load.on('message', (event) => {
      const size = readSize(event.data, event.origin);
      const waits = needsAnswer(event.data);
      if (waits) keep('message', event);
      if (size) {
        sizing.spokenBy = load.frame!.contentDocument;
        report(size, event.origin);
      }
      return waits || !!size;
    });
    load.on('size', report);
    load.on('frame', (frame) => watchNativeSize(load, frame));
    load.onEnd(() => {
      cancelAnimationFrame(this.#nextFrame);
      this.#nextFrame = 0;
      this.#reported = {};
      this.#applied = '{}';
      this.#announced = '';
    });
  }

  hostUpdate(): void {
    this.#box.apply(this.#lifecycle.shown, this.#wanted());
  }

  #wanted(): Size {
    const load = this.#lifecycle.shown;
    const sides = measureOptions(load);
    const { width, height } = this.#reported;
    const page = { width: sides.width ? width : undefined, height: sides.height ? height : undefined };
    return load.scaleSize?.(page) ?? page;
  }

  /** The first report of a frame applies at once, and the last of the rest at the next. */
  #apply(): void {
    const { viewport, shown } = this.#lifecycle;
    this.#nextFrame = 0;
    if (this.#applied === (this.#applied = JSON.stringify(this.#wanted()))) return;
    this.#nextFrame = requestAnimationFrame(() => this.#apply());

    const before = this.#host.shadowRoot!.activeElement === shown.frame && viewport.getBoundingClientRect();
    this.hostUpdate();
    const { offsetWidth, offsetHeight } = viewport;
    if (before && lostPlace(before, offsetHeight)) this.#host.scrollIntoView({ block: 'nearest' });
    if (!this.#trial && this.#announced !== (this.#announced = `${offsetWidth} ${offsetHeight}`)) {
      this.#host.dispatchEvent(new FrameResizeEvent(offsetWidth, offsetHeight));
    }
  }
}
