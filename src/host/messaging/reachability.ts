import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { disconnected } from '../../shared/rpc/bounded.js';
import type { LifecycleController } from '../loading/controller.js';
import type { Load } from '../loading/load.js';

type Traffic = 'calls' | 'messages';

function hasFailed(load: Load, traffic: Traffic): boolean {
  if (load.status !== 'error' || load.child?.open) return false;
  // The page has loaded, and may only be waiting to be spoken to.
  if (traffic === 'messages' && load.cause === 'no-answer') return false;
  // An author who cancels the error goes on with the frame.
  return load.showsFallback || !load.frame;
}

/** Knows when it is no use to wait for the page. An element that has yet to be inserted will still get one. */
export class Reachability implements ReactiveController {
  readonly #lifecycle: LifecycleController;
  #isRemoved = false;

  constructor(host: ReactiveControllerHost, lifecycle: LifecycleController) {
    this.#lifecycle = lifecycle;
    host.addController(this);
  }

  /** Throws `disconnected` if the element has been removed, or has failed and been given no other source. */
  check(traffic: Traffic): void {
    const lifecycle = this.#lifecycle;
    // Reading `current` starts a pending load early, so that comes last.
    if (this.#isRemoved || (hasFailed(lifecycle.shown, traffic) && hasFailed(lifecycle.current, traffic)))
      throw disconnected();
  }

  hostConnected(): void {
    this.#isRemoved = false;
  }

  hostDisconnected(): void {
    this.#isRemoved = true;
  }
}
