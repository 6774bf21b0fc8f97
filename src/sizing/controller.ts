import type { ReactiveController } from '@lit/reactive-element';
import type { Settings } from '../attributes/settings.js';
import { FrameResizeEvent } from '../events.js';
import type { LifecycleController, LoadClient } from '../lifecycle/controller.js';
import type { Load } from '../lifecycle/load.js';
import type { Box, ContentSize } from '../view/box.js';
import { readSize } from './dialects.js';
import { nextLength, sidesOf } from './next-size.js';

/** Applies the sizes that the page reports, whichever way they arrive. */
export class SizingController implements ReactiveController, LoadClient {
  readonly #host: Settings;
  readonly #lifecycle: LifecycleController;
  readonly #box: Box;
  #reported: ContentSize = {};
  #applied = '{}';
  #nextFrame = 0;

  constructor(host: Settings, lifecycle: LifecycleController, box: Box) {
    this.#host = host;
    this.#lifecycle = lifecycle;
    this.#box = box;
    lifecycle.clients.push(this);
    host.addController(this);
  }

  attach(load: Load): void {
    let asked = '';
    const askChild = () => {
      const sides = sidesOf(load);
      if (asked !== (asked = JSON.stringify(sides))) load.child?.send({ type: 'measure', ...sides });
    };
    load.on('update', askChild);
    load.on('child', (message) => {
      if (message.type === 'size') this.#report(message);
      if (message.type !== 'hello') return;
      asked = '';
      askChild();
    });
    load.on('message', ({ data, origin }) => {
      const size = readSize(data, origin);
      if (size) this.#report(size);
      return !!size;
    });
    load.on('size', (size) => this.#report(size));
    load.onEnd(() => {
      cancelAnimationFrame(this.#nextFrame);
      this.#nextFrame = 0;
      this.#reported = {};
      this.#applied = '{}';
    });
  }

  hostUpdate(): void {
    this.#box.apply(this.#lifecycle.shown, this.#wanted());
  }

  #wanted(): ContentSize {
    const load = this.#lifecycle.shown;
    const sides = sidesOf(load);
    const { width, height } = this.#reported;
    const page = { width: sides.width ? width : undefined, height: sides.height ? height : undefined };
    return load.scaleSize?.(page) ?? page;
  }

  #report({ width, height }: { width?: unknown; height?: unknown }): void {
    const before = this.#reported;
    this.#reported = {
      width: nextLength(width) ?? before.width,
      height: nextLength(height) ?? before.height,
    };
    if (!this.#nextFrame) this.#apply();
  }

  /** The first report of a frame applies at once, and the last of the rest at the next. */
  #apply(): void {
    const wanted = JSON.stringify(this.#wanted());
    this.#nextFrame = 0;
    if (wanted === this.#applied) return;
    this.#applied = wanted;
    this.#nextFrame = requestAnimationFrame(() => this.#apply());
    this.hostUpdate();
    const { offsetWidth, offsetHeight } = this.#lifecycle.viewport;
    this.#host.dispatchEvent(new FrameResizeEvent(offsetWidth, offsetHeight));
  }
}
