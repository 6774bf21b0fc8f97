import type { FeatureName } from '../features.js';
import { checkTrust } from '../messaging/trust.js';
import { chunkFailure, warnOnce } from '../warn.js';
import type { Load } from './load.js';
import { loadFeature } from './loader.js';
import { besideFrame, type CompanionRow } from './plan.js';

/** Starts each of a load's companions once, the first time that it is needed. */
export class Companions {
  readonly #load: Load;
  readonly #started = new Map<FeatureName, Promise<void>>();
  /** Those that are running, or whose chunk has failed. */
  readonly #settled = new Set<FeatureName>();

  constructor(load: Load) {
    this.#load = load;
    load.on('frame', () => {
      this.#startWanted();
      load.on('update', () => this.#startWanted());
    });
    load.on('message', (event) => this.#wakeOn(event));
  }

  start(row: CompanionRow): Promise<void> {
    if (!this.#started.has(row.needs)) this.#started.set(row.needs, this.#fetchAndRun(row));
    return this.#started.get(row.needs)!;
  }

  async #fetchAndRun(row: CompanionRow): Promise<void> {
    const load = this.#load;
    const feature = await loadFeature(row.needs).catch((cause) => warnOnce(load.host, chunkFailure(cause)));
    this.#settled.add(row.needs);
    if (feature && !load.signal.aborted) load.addContribution(row.companion(load) ?? {});
  }

  #startWanted(): void {
    for (const row of besideFrame) {
      if (!this.#started.has(row.needs) && row.when(this.#load)) this.#load.hold(this.start(row));
    }
  }

  /** The message is offered again once the companion runs. Only then is it known whether it is a violation. */
  #wakeOn(event: MessageEvent<unknown>): boolean {
    const load = this.#load;
    const row = besideFrame.find((row) => !this.#settled.has(row.needs) && row.wakesOn?.(event, load));
    if (!row) return false;
    void this.start(row).then(() => {
      if (!load.signal.aborted && !load.emit('message', event)) checkTrust(load, event.origin);
    });
    return true;
  }
}
