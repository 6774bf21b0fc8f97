import type { PropertyValues, ReactiveController } from 'lit';
import type { Settings } from '../attributes/settings.js';
import { passFocusOn } from '../failure/focus.js';
import { followFragment } from '../frame/fragment.js';
import { createBox } from '../frame/frame.js';
import type { Outgoing } from '../inline/handover.js';
import { displayInlineHtml, takesHtml, Wrapper } from '../other-sources.js';
import { onWindow } from '../window-events.js';
import { changesRequest, movesInPage } from './changes.js';
import type { Memory } from './context.js';
import { Load, type LoadOwner } from './load.js';
import { MediaQueries } from './media-queries.js';
import { run, runEmpty } from './run.js';
import {
  hasBrowsersRequest,
  hasSource,
  isInlineHtml,
  isSameSource,
  isSameWrapped,
  readSource,
  type Source,
} from './source.js';

/** A link's click and a form's data come just before the browser looks for the frame that they target. */
const AIMING_EVENTS = ['click', 'formdata'];

/** A controller that works on each load. `sameSource` tells whether what was meant for the last one still holds. */
export interface LoadClient {
  attach(load: Load, sameSource: boolean): void;
}

/** Decides when the element needs a new load, and starts it. */
export class LifecycleController implements ReactiveController, LoadOwner {
  readonly viewport = createBox();
  readonly #clients: LoadClient[] = [];
  readonly #host: Settings;
  readonly #wrapper: Wrapper;
  readonly #states?: CustomStateSet;
  readonly #mediaQueries: MediaQueries;
  #load: Load;
  #isReconciling = false;
  #stopsListening: (() => void)[] = [];

  constructor(host: Settings) {
    this.#host = host;
    this.#wrapper = new Wrapper(host);
    this.#mediaQueries = new MediaQueries(host);
    this.#states = host.attachInternals().states;
    this.#load = new Load(host, this, { source: {} }, {});
    host.addController(this);
    this.changed();
  }

  /** The load on show. */
  get shown(): Load {
    return this.#load;
  }

  /** The load that the properties ask for now, which may not have started yet. */
  get current(): Load {
    if (this.#isReconciling) return this.#load;
    this.#wrapper.catchUp();
    this.#host['performUpdate']();
    return this.#load;
  }

  addClient(client: LoadClient): void {
    this.#clients.push(client);
  }

  changed(): void {
    this.#states?.clear();
    try {
      this.#states?.add(this.#load.status);
    } catch {
      // Chromium before 125 takes only names that start with two dashes.
    }
    this.#host.requestUpdate();
  }

  /** Loads the same source again. */
  restart(): void {
    const { source } = this.#load.request;
    source.wrapped?.frame?.askForReload();
    this.#start(source);
  }

  #start(
    source: Source = this.#load.request.source,
    memory: Memory = this.#load.memory,
    outgoing?: Outgoing,
  ): void {
    const previous = this.#load;
    const load = new Load(this.#host, this, { source }, memory);
    this.#load = load;
    // Every element begins with a load that never starts, and aborting is costly.
    if (previous.status !== 'idle' || previous.frame) previous.replace(outgoing?.frame);
    const sameSource = !hasSource(previous.request.source) || isSameSource(previous.request.source, source);
    for (const client of this.#clients) client.attach(load, sameSource);
    if (isInlineHtml(source)) load.addContribution(displayInlineHtml(load, outgoing));
    this.changed();
  }

  /** For a button that asks for the same source again. */
  retry(): void {
    this.restart();
    passFocusOn(this.#load);
  }

  activate(): void {
    // Until the first update, it counts for whatever else is set in the same task.
    const load = this.#host.hasUpdated ? this.current : this.#load;
    load.remember({ activated: true });
    load.emit('activate');
  }

  hostConnected(): void {
    const host = this.#host;
    host.requestUpdate();
    this.#stopsListening = AIMING_EVENTS.map((type) => onWindow(type, this.#meetTarget));
    // A script may aim at the name on its next line. A child iframe is out of the layout until there is a slot for it.
    if (!host.src && (host.name || this.#wrapper.hasChildFrame)) host['performUpdate']();
  }

  /** Starts another load if the properties or the children now ask for one. It comes first in each update. */
  follow(changed: PropertyValues<Settings>): void {
    // Taking a frame away can call the author's listeners.
    this.#isReconciling = true;
    try {
      this.#reconcile(changed);
    } finally {
      this.#isReconciling = false;
    }
  }

  hostUpdate(): void {
    const load = this.#load;
    this.#wrapper.present(load);
    if (load.status === 'idle' && this.#host.isConnected && hasSource(load.request.source)) void run(load);
  }

  hostUpdated(): void {
    const host = this.#host;
    const load = this.#load;
    const { wrapped } = load.request.source;
    const isBareTarget = wrapped ? wrapped.frame : host.name && host.consent === null;
    if (isBareTarget && load.status === 'idle' && host.isConnected && !load.frame) runEmpty(load);
    load.emit('update');
  }

  hostMoved(): void {
    if (this.#load.hasLostWindow) this.#start();
  }

  hostDisconnected(): void {
    for (const stop of this.#stopsListening) stop();
    this.#mediaQueries.stopWatching();
    this.#wrapper.stopWatching();
    this.#start();
  }

  /** Without a frame of that name, a link or a form would open a new tab. */
  readonly #meetTarget = (event: Event): void => {
    const { name, loading } = this.#host;
    if (!name) return;
    const path = event.composedPath() as Partial<HTMLAnchorElement & HTMLButtonElement>[];
    if (!path.some((node) => (node.formTarget || node.target) === name)) return;
    const { frame, request, memory } = this.current;
    if (frame || request.source.wrapped || !hasSource(request.source)) return;
    const isLazy = loading === 'lazy' || loading === 'after-load';
    this.#start(request.source, { ...memory, activated: isLazy, aimedAt: isLazy });
    void run(this.#load, true);
    if (isLazy && this.#load.frame) this.#load.wait();
  };

  #reconcile(changed: PropertyValues<Settings>): void {
    const host = this.#host;
    const load = this.#load;
    const source = this.#readSource();
    const sameRequest =
      host.hasUpdated && !changesRequest(host, changed, source) && isSameWrapped(source, load.request.source);
    // A frame cannot move into a dialog or out of one.
    const handOver = () =>
      isInlineHtml(source) && !changed.has('mode') ? load.contributed.handOver?.() : undefined;

    if (sameRequest && isSameSource(source, load.request.source)) {
      const waitsDifferently =
        load.status === 'waiting' && changed.has('loading') && changed.get('loading') !== host.loading;
      // As on an iframe, a source that was changed and changed back loads again. That is how a lightbox stops its video.
      const wasRewritten = (['src', 'srcdoc'] as const).some(
        (key) => changed.has(key) && host[key] === (source.address ?? source.html),
      );
      if (waitsDifferently || wasRewritten) this.#start(load.request.source, load.memory, handOver());
    } else if (!sameRequest || !this.#goesOnTo(source)) {
      const called = !hasSource(load.request.source) && load.memory.called;
      this.#start(source, host.hasUpdated ? { called } : load.memory, handOver());
    }
  }

  #readSource(): Source {
    this.#mediaQueries.stopWatching();
    const own = readSource(this.#host, (media) => this.#mediaQueries.matches(media, this.#load));
    if (!own.address && !own.html) return this.#wrapper.read() ?? own;
    this.#wrapper.letGo();
    return own;
  }

  /** Whether the load on show goes on to this source. */
  #goesOnTo(source: Source): boolean {
    const load = this.#load;
    const { request } = load;
    if (!source.address) return isInlineHtml(source) && takesHtml(load, source);
    if (!load.content) return false;
    const followed = request.follow?.(request, source.address);
    if (followed) load.advance({ ...followed, source });
    // Within one visit, the browser has taken an adopted frame to a fragment.
    else if (hasBrowsersRequest(source)) load.advance({ ...request, source });
    else if (movesInPage(load, source.address)) load.advance(followFragment({ ...request, source }, load));
    else return false;
    return true;
  }
}
