import type { ReactiveController } from 'lit';
import type { LifecycleController, LoadClient } from '../loading/controller.js';
import type { Load } from '../loading/load.js';
import { isWindowMessage, type TabRequest } from '../../shared/protocol.js';
import { bounded, type WaitOptions } from '../../shared/rpc/bounded.js';
import { checkDepth, inspect, tooLarge } from '../../shared/rpc/inspect.js';
import { snapshot } from '../../shared/rpc/snapshot.js';
import type { TransferOptions } from '../../shared/rpc/types.js';
import { startTimer } from '../../shared/timer.js';
import { onWindow } from '../window-events.js';
import { expectAnswer } from './expect-answer.js';
import { Outbox } from './outbox.js';
import { Reachability } from './reachability.js';
import { relay, type Sender } from './relay.js';
import {
  checkTrust,
  isTrusted,
  matches,
  reportDropped,
  type Match,
  type MessageData,
  type Messenger,
} from './trust.js';
import { Waiters } from './waiters.js';
import { watchSender } from './watch-sender.js';

export interface RequestOptions<T = MessageData> extends WaitOptions, TransferOptions {
  /** Picks the reply. Without it, the next message is the reply. */
  match?: Match<T>;
  /** Sends again every this many milliseconds, until the reply comes. */
  retry?: number;
}

/** Window messages to and from the element's own frame. */
export class MessagingController implements ReactiveController, LoadClient {
  readonly #host: Messenger;
  readonly #lifecycle: LifecycleController;
  readonly #outbox: Outbox;
  readonly #reachability: Reachability;
  readonly #waiters = new Waiters();

  constructor(host: Messenger, lifecycle: LifecycleController) {
    this.#host = host;
    this.#lifecycle = lifecycle;
    this.#outbox = new Outbox(host);
    this.#reachability = new Reachability(host, lifecycle);
    lifecycle.addClient(this);
    host.addController(this);
  }

  post(data: unknown, transfer?: Transferable[]): void {
    this.#addressCurrentLoad();
    this.#outbox.post(data, transfer);
  }

  waitFor(match: Match<never>, options: WaitOptions = {}): Promise<unknown> {
    return bounded('waitFor()', options, (settle) => {
      this.#reachability.check('messages');
      return this.#waiters.addWait({ ...settle, match });
    });
  }

  request(data: unknown, options: RequestOptions<never> = {}): Promise<unknown> {
    return bounded('request()', options, (settle) => {
      this.#addressCurrentLoad();
      this.#reachability.check('messages');
      const stopSending = this.#sendRequest(data, options);
      const stopWaiting = this.#waiters.addRequest({ ...settle, match: options.match });
      return () => {
        stopSending();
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
    // A request has sent a message, so only that source can answer it.
    if (!sameSource) this.#waiters.rejectRequests();
    load.onEnd(() => {
      if (load === this.#lifecycle.shown) this.#waiters.rejectAll();
    });
    load.on('unwrapped', (event) => this.#receive(load, event));
    load.on('child', (message) => {
      if (message.type !== 'message') return;
      const sender = { origin: load.child!.origin, ports: [], source: load.frame!.contentWindow };
      this.#deliver(sender, message.data);
    });
    load.on('frame', (frame) => this.#listen(load, frame.contentWindow));
  }

  hostDisconnected(): void {
    this.#waiters.rejectAll();
  }

  /** Reading `current` means that a `src` set in this task gets the message, not the old page. */
  #addressCurrentLoad(): void {
    this.#lifecycle.current.addressedAt = performance.now();
  }

  /** Posts, and again every `retry` milliseconds. Returns a function that stops, and takes back what has not left. */
  #sendRequest(data: unknown, { retry = 0, transfer }: RequestOptions<never>): () => void {
    const outbox = this.#outbox;
    if (!retry) return outbox.post(data, transfer);
    checkDepth(data);
    const copy = snapshot(data).value;
    const withdraw = outbox.post(data, transfer);
    const repeat = (): void => {
      // Copies must not pile up in the queue.
      if (outbox.isOpen) outbox.post(copy);
      timer = startTimer(repeat, retry);
    };
    let timer = startTimer(repeat, retry);
    return () => {
      clearTimeout(timer);
      withdraw();
    };
  }

  #listen(load: Load, source: Window | null): void {
    const answered = expectAnswer(load, this.#host);
    const isNewSender = watchSender();
    const listener = (event: MessageEvent<unknown>): void => {
      // The element's own `message` events pass the window too.
      if (event.source !== source || event.target !== window) return;
      answered();
      // It is the occupant's to read, and may come after the next document's first message.
      if (isWindowMessage(event.data, 'leaving')) return;
      if (isNewSender(event)) load.occupant!.replaced();
      if (event.type === 'message') this.#sort(load, event);
      else load.occupant!.admit(() => this.#receiveUnreadable(load, event.origin));
    };
    load.onEnd(onWindow('message', listener));
    load.onEnd(onWindow('messageerror', listener));
  }

  /** Keeps our own protocol's traffic from the author. */
  #sort(load: Load, event: MessageEvent<unknown>): void {
    const { data, origin, ports } = event;
    if (isWindowMessage(data, 'hello')) {
      if (ports[0]) load.linkChild(origin, ports[0], data.key);
      if (isTrusted(load, origin)) this.#outbox.hear(origin);
    } else if (isWindowMessage(data, 'tab')) {
      const open = () => load.emit('tab', event as MessageEvent<TabRequest>);
      // WebKit forgets the click while a message is held, so the key says whose it is.
      if (load.request.key && data.key === load.request.key) open();
      else load.occupant!.admit(open);
    } else {
      load.occupant!.admit(() => this.#receive(load, event));
    }
  }

  #receive(load: Load, event: MessageEvent<unknown>): void {
    const understood = load.emit('message', event);
    if (isTrusted(load, event.origin)) this.#deliver(event, event.data);
    else if (!understood) reportDropped(this.#host, 'origin', event.origin);
  }

  #receiveUnreadable(load: Load, origin: string): void {
    if (!checkTrust(load, origin)) return;
    // Else the reply to the next request would be taken for this one's.
    if (this.#outbox.isOpen)
      this.#waiters.nextInTurn?.reject(new DOMException('The reply cannot be read.', 'DataCloneError'));
    reportDropped(this.#host, 'unreadable', origin);
  }

  #deliver(sender: Sender, data: unknown): void {
    const host = this.#host;
    const { exceeds } = inspect(data, host.maxMessageSize);
    if (exceeds === 'size') return reportDropped(host, 'size', sender.origin);
    const answered = this.#waiters.answeredBy(data, this.#outbox.isOpen);
    if (exceeds === 'depth') {
      for (const waiter of answered) waiter.reject(tooLarge('depth'));
      return reportDropped(host, 'depth', sender.origin);
    }
    for (const waiter of answered) waiter.resolve(data);
    this.#outbox.hear(sender.origin, data);
    host.dispatchEvent(relay(sender, data));
  }
}
