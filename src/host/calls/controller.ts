import type { ReactiveController } from 'lit';
import type { FrameEmbedError } from '../../shared/errors.js';
import type { CallEntry } from '../../shared/protocol.js';
import { createEndpoint, inspectEntry, type Endpoint } from '../../shared/rpc/endpoint.js';
import { tooLarge } from '../../shared/rpc/inspect.js';
import type { CallOptions } from '../../shared/rpc/types.js';
import type { ChildNews } from '../loading/context.js';
import type { LifecycleController, LoadClient } from '../loading/controller.js';
import type { Load } from '../loading/load.js';
import { Reachability } from '../messaging/reachability.js';
import { checkTrust, reportDropped, type Messenger } from '../messaging/trust.js';
import { readCalls } from './read-calls.js';

/** The host's side of calls. It connects an endpoint to each trusted child script, and checks what that sends. */
export class CallsController implements ReactiveController, LoadClient {
  readonly #host: Messenger;
  readonly #lifecycle: LifecycleController;
  readonly #reachability: Reachability;
  readonly #endpoint: Endpoint;

  constructor(host: Messenger, lifecycle: LifecycleController) {
    this.#host = host;
    this.#lifecycle = lifecycle;
    this.#reachability = new Reachability(host, lifecycle);
    this.#endpoint = createEndpoint(host, (entry) => this.#findFault(entry));
    lifecycle.addClient(this);
    host.addController(this);
  }

  /** Not `async`, which would wrap each call's promise in another. */
  call(method: string, args: unknown[] = [], options: CallOptions = {}): Promise<unknown> {
    try {
      if (!Array.isArray(args)) throw new TypeError('The arguments of a call go in an array.');
      // Its holes are about to be filled.
      if (args.length > this.#host.maxMessageSize) throw tooLarge('size', this.#host.maxMessageSize);
      this.#address(this.#lifecycle.current);
      return this.#endpoint.call(method, [...args], options);
    } catch (error) {
      return Promise.reject(error);
    }
  }

  attach(load: Load, sameSource: boolean): void {
    this.#endpoint.close({ keepUnsent: sameSource });
    load.onEnd(() => {
      if (load === this.#lifecycle.shown) this.#endpoint.close();
    });
    load.onCalls = (message) => this.#endpoint.receive(readCalls(message));
    load.on('child', (news) => this.#follow(load, news));
  }

  hostDisconnected(): void {
    this.#endpoint.close();
  }

  /** Notes that the host is calling this load's page. Throws if there can be no answer. */
  #address(load: Load): void {
    const { child } = load;
    if (!child?.open) {
      this.#reachability.check('calls');
      if (child) checkTrust(load, child.origin);
    }
    load.addressedAt = performance.now();
    if (!load.memory.called) load.remember({ called: true });
  }

  #follow(load: Load, { type }: ChildNews): void {
    const endpoint = this.#endpoint;
    switch (type) {
      case 'open':
        return endpoint.open(load.child!.send);
      case 'bye':
      case 'shut':
        return endpoint.close({ keepUnsent: true });
      case 'unreadable':
        if (!endpoint.receiveUnreadable()) reportDropped(this.#host, 'unreadable', load.child!.origin);
    }
  }

  #findFault(entry: CallEntry): FrameEmbedError | undefined {
    const maxSize = this.#host.maxMessageSize;
    const hasLongName = entry[0] !== 'return' && entry[3]!.length > maxSize;
    const limit = hasLongName ? 'size' : inspectEntry(entry, maxSize).exceeds;
    if (!limit) return undefined;
    reportDropped(this.#host, limit, this.#lifecycle.shown.child!.origin);
    return tooLarge(limit, maxSize);
  }
}
