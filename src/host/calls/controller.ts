import type { ReactiveController } from 'lit';
import { FrameEmbedError } from '../../shared/errors.js';
import type { LifecycleController, LoadClient } from '../loading/controller.js';
import type { Load } from '../loading/load.js';
import { checkTrust, type Messenger } from '../messaging/trust.js';
import { chunkFailure } from '../warn.js';
import { bounded, disconnected } from '../../shared/rpc/bounded.js';
import { createHostCalls, type HostCalls } from './calls.js';
import { snapshot } from '../../shared/rpc/snapshot.js';
import type { CallOptions } from '../../shared/rpc/types.js';

/** Feeds the calls of one element to an endpoint, which is fetched on first use. */
export class CallsController implements ReactiveController, LoadClient {
  readonly #host: Messenger;
  readonly #lifecycle: LifecycleController;
  #endpoint?: HostCalls;
  /** What happened while the endpoint was on its way, to replay in order. */
  #backlog?: ((endpoint?: HostCalls) => void)[];
  #removed = false;

  constructor(host: Messenger, lifecycle: LifecycleController) {
    this.#host = host;
    this.#lifecycle = lifecycle;
    lifecycle.addClient(this);
    host.addController(this);
  }

  /** Not `async`, which would wrap each call's promise in another. */
  call(method: string, args: unknown[] = [], options: CallOptions = {}): Promise<unknown> {
    try {
      const load = this.#lifecycle.current;
      const { child } = load;
      // A load that has ended has no child.
      if (!child?.open) {
        if (this.#removed || load.signal.aborted) throw disconnected();
        if (child) checkTrust(load, child.origin);
      }
      load.addressedAt = performance.now();
      if (!load.memory.called) load.remember({ called: true });
      return this.#endpoint?.call(method, args, options) ?? this.#callOnceFetched(method, args, options);
    } catch (error) {
      return Promise.reject(error);
    }
  }

  #callOnceFetched(method: string, args: unknown[], options: CallOptions): Promise<unknown> {
    const { value: copy, transfer } = snapshot(args, options.transfer);
    return bounded(`"${method}"`, options, ({ resolve, reject }) => {
      const settled = new AbortController();
      const { signal } = settled;
      const forward = async (endpoint?: HostCalls) => {
        if (!endpoint) throw new FrameEmbedError('disconnected', chunkFailure('calls'));
        return endpoint.call(method, copy, { transfer, signal, timeout: 0 });
      };
      this.#use((endpoint) => forward(endpoint).then(resolve, reject));
      return () => settled.abort();
    });
  }

  attach(load: Load, sameSource: boolean): void {
    this.#close(!sameSource);
    load.onEnd(() => load === this.#lifecycle.shown && this.#close(true));
    load.onCalls = (message) =>
      this.#use((endpoint) => {
        // Later messages go straight there.
        if (endpoint) load.onCalls = endpoint.receive;
        endpoint?.receive(message);
      });
    load.on('child', ({ type }) => {
      const { child } = load;
      if (type === 'open') this.#ifUsed((endpoint) => endpoint?.open(child!.send));
      if (type === 'bye' || type === 'shut') this.#close();
    });
  }

  hostConnected(): void {
    this.#removed = false;
  }

  hostDisconnected(): void {
    this.#removed = true;
    this.#close(true);
  }

  #close(all?: boolean): void {
    this.#ifUsed((endpoint) => endpoint?.close(all));
  }

  #ifUsed(action: (endpoint?: HostCalls) => void): void {
    if (this.#endpoint) action(this.#endpoint);
    else this.#backlog?.push(action);
  }

  #use(action: (endpoint?: HostCalls) => void): void {
    if (!this.#endpoint && !this.#backlog) void this.#fetchEndpoint();
    this.#ifUsed(action);
  }

  async #fetchEndpoint(): Promise<void> {
    const { child } = this.#lifecycle.shown;
    const backlog = [(endpoint?: HostCalls): unknown => child?.open && endpoint?.open(child.send)];
    this.#backlog = backlog;
    const module = await { createHostCalls };
    this.#backlog = undefined;
    this.#endpoint = module?.createHostCalls(this.#host, () => this.#lifecycle.shown);
    for (const action of backlog) action(this.#endpoint);
  }
}
