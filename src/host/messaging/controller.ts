import type { ReactiveController } from 'lit';
import type { LifecycleController, LoadClient } from '../loading/controller.js';
import type { Load } from '../loading/load.js';
import { isWindowMessage, type TabRequest } from '../../shared/protocol.js';
import { bounded, disconnected, type Settle, type WaitOptions } from '../../shared/rpc/bounded.js';
import { snapshot } from '../../shared/rpc/snapshot.js';
import type { TransferOptions } from '../../shared/rpc/types.js';
import { startTimer } from '../../shared/timer.js';
import { onWindow } from '../window-events.js';
import { expectAnswer } from './expect-answer.js';
import { isLargerThan } from './message-size.js';
import { Outbox } from './outbox.js';
import { relay, type Sender } from './relay.js';
import {
  isTrusted,
  matches,
  reportViolation,
  type Match,
  type MessageData,
  type Messenger,
} from './trust.js';

export interface RequestOptions<T = MessageData> extends WaitOptions, TransferOptions {
  /** Picks the reply. Without it, the next message is the reply. */
  match?: Match<T>;
  /** Sends again every this many milliseconds, until the reply comes. */
  retry?: number;
}

interface Waiter extends Settle<unknown> {
  match: Match<never>;
  /** It has sent a message, so only this source can answer. */
  isRequest?: boolean;
}

/** Window messages to and from the element's own frame. */
export class MessagingController implements ReactiveController, LoadClient {
  readonly #host: Messenger;
  readonly #lifecycle: LifecycleController;
  readonly #outbox: Outbox;
  readonly #waiters = new Set<Waiter>();

  constructor(host: Messenger, lifecycle: LifecycleController) {
    this.#host = host;
    this.#lifecycle = lifecycle;
    this.#outbox = new Outbox(host);
    lifecycle.addClient(this);
    host.addController(this);
  }

  /** Reading `current` first means that a `src` set in this task gets the message, not the old page. */
  get #currentOutbox(): Outbox {
    this.#lifecycle.current.addressedAt = performance.now();
    return this.#outbox;
  }

  post(data: unknown, transfer?: Transferable[]): void {
    this.#currentOutbox.post(data, transfer);
  }

  waitFor(match: Match<never>, options: WaitOptions = {}): Promise<unknown> {
    return bounded('waitFor()', options, (settle) => this.#wait({ ...settle, match }));
  }

  request(data: unknown, options: RequestOptions<never> = {}): Promise<unknown> {
    const { match = () => true, retry = 0, transfer } = options;
    return bounded('request()', options, (settle) => {
      const outbox = this.#currentOutbox;
      const copy = retry ? snapshot(data).value : data;
      let withdraw = outbox.post(data, transfer);
      let timer: number | undefined;
      const repeat = () => {
        timer = startTimer(() => {
          // Copies must not pile up in the queue.
          if (outbox.isOpen) withdraw = outbox.post(copy);
          repeat();
        }, retry);
      };
      repeat();
      const stopWaiting = this.#wait({ ...settle, match, isRequest: true });
      return () => {
        clearTimeout(timer);
        withdraw();
        stopWaiting();
      };
    });
  }

  respond(match: Match<never>, reply: (data: never) => unknown): () => void {
    const listener = async (event: Event) => {
      const { data, origin } = event as MessageEvent<never>;
      if (!matches(match, data)) return;
      const asker = this.#lifecycle.shown;
      const answer = await reply(data);
      if (answer !== undefined && asker === this.#lifecycle.current) this.#outbox.post(answer, [], origin);
    };
    this.#host.addEventListener('message', listener);
    return () => this.#host.removeEventListener('message', listener);
  }

  attach(load: Load, sameSource: boolean): void {
    this.#outbox.attach(load, sameSource);
    if (!sameSource) this.#rejectWaiters((waiter) => waiter.isRequest);
    load.onEnd(() => load === this.#lifecycle.shown && this.#rejectWaiters());
    load.on('unwrapped', (event) => this.#receive(load, event));
    load.on('child', (message) => {
      if (message.type !== 'message') return;
      const sender = { origin: load.child!.origin, ports: [], source: load.frame!.contentWindow };
      this.#deliver(sender, message.data);
    });
    load.on('frame', (frame) => {
      const answered = expectAnswer(load, this.#host);
      const source = frame.contentWindow;
      const stop = onWindow<MessageEvent<unknown>>('message', (event) => {
        // The element's own `message` events pass the window too.
        if (event.source !== source || event.target !== window) return;
        answered();
        this.#sort(load, event);
      });
      load.onEnd(stop);
    });
  }

  hostDisconnected(): void {
    this.#rejectWaiters();
  }

  /** Keeps our own protocol's traffic from the author. */
  #sort(load: Load, event: MessageEvent<unknown>): void {
    const { data, origin, ports } = event;
    if (isWindowMessage(data, 'hello')) {
      if (ports[0]) load.linkChild(origin, ports[0], data.key);
      if (isTrusted(load, origin)) this.#outbox.hear(origin);
    } else if (isWindowMessage(data, 'tab')) {
      load.occupant!.admit(() => load.emit('tab', event as MessageEvent<TabRequest>));
    } else if (!isWindowMessage(data, 'leaving')) {
      load.occupant!.admit(() => this.#receive(load, event));
    }
  }

  #receive(load: Load, event: MessageEvent<unknown>): void {
    const understood = load.emit('message', event);
    if (isTrusted(load, event.origin)) this.#deliver(event, event.data);
    else if (!understood) reportViolation(this.#host, 'origin', event.origin);
  }

  #deliver(sender: Sender, data: unknown): void {
    const host = this.#host;
    if (isLargerThan(data, host.maxMessageSize)) return reportViolation(host, 'size', sender.origin);
    this.#answerWaiters(data);
    this.#outbox.hear(sender.origin, data);
    host.dispatchEvent(relay(sender, data));
  }

  /** Every wait sees a message, but it is the reply to one request only: the oldest that has gone out. */
  #answerWaiters(data: unknown): void {
    let replied = !this.#outbox.isOpen;
    for (const waiter of this.#waiters) {
      if ((waiter.isRequest && replied) || !matches(waiter.match, data)) continue;
      replied ||= !!waiter.isRequest;
      waiter.resolve(data);
    }
  }

  #wait(waiter: Waiter): () => void {
    this.#waiters.add(waiter);
    return () => this.#waiters.delete(waiter);
  }

  #rejectWaiters(which: (waiter: Waiter) => unknown = () => true): void {
    for (const waiter of this.#waiters) if (which(waiter)) waiter.reject(disconnected());
  }
}
