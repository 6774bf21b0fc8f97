import { FrameTitleChangeEvent } from '../events.js';
import { FORM_EVENTS, listenForForms } from '../../shared/forms.js';
import type { ChildNews } from '../loading/context.js';
import type { LifecycleController, LoadClient } from '../loading/controller.js';
import type { Load } from '../loading/load.js';
import type { Messenger } from '../messaging/trust.js';
import { onWindow } from '../window-events.js';
import { watchCookies } from './cookies.js';
import { watchPresence } from './presence.js';
import { Trail } from './trail.js';
import { PageUse } from './use.js';

/** What keeps the user from the app in the frame. Each time it is a new object. */
export interface Setback {
  /** `lost`: the frame holds a page that the host knows nothing of. */
  readonly kind: 'lost' | 'cookies';
  /** The last page that a GET is known to have given. */
  readonly address: string;
  /** The user may have typed in the page that is there now. */
  isPageUsed(): boolean;
  /** Loads that address again. With `focus`, the focus follows to the frame. */
  resume(focus?: boolean): void;
}

/** Follows an app from page to page: its title, its last address, and whether it is still there. */
export class VisitsController implements LoadClient {
  readonly #host: Messenger;
  readonly #lifecycle: LifecycleController;

  constructor(host: Messenger, lifecycle: LifecycleController) {
    this.#host = host;
    this.#lifecycle = lifecycle;
    lifecycle.addClient(this);
  }

  attach(load: Load): void {
    // The load's steps use this up.
    const isResumed = !!load.memory.resumeAt;
    load.on('frame', () => new Visits(this.#host, this.#lifecycle, load, isResumed));
  }
}

class Visits {
  readonly #host: Messenger;
  readonly #lifecycle: LifecycleController;
  readonly #load: Load;
  readonly #trail = new Trail();
  readonly #use: PageUse;
  #address?: string;
  #title = '';
  #setback?: Setback;

  constructor(host: Messenger, lifecycle: LifecycleController, load: Load, isResumed: boolean) {
    this.#host = host;
    this.#lifecycle = lifecycle;
    this.#load = load;
    this.#use = new PageUse(load);
    this.#address = load.request.link && load.request.url?.href;
    load.on('child', (news) => this.#hear(news));
    load.on('navigate', (url) => this.#moveTo(url));
    this.#watchHostForms();
    watchCookies(load, () => this.#setBack('cookies'));
    watchPresence(load, host, isResumed, {
      onDisconnect: () => this.#disconnect(),
      onSilence: () => this.#setBack('lost'),
      onReturn: () => this.#setback?.kind === 'lost' && this.#setBack(),
    });
    load.addContribution({
      setback: () => (this.#setback?.kind === 'cookies' && !load.error ? undefined : this.#setback),
    });
  }

  /** The page chooses each of these values. */
  #hear(news: ChildNews): void {
    const host = this.#host;
    switch (news.type) {
      case 'visit': {
        if (typeof news.url !== 'string') return;
        const first = this.#trail.isEmpty;
        const method = this.#trail.arrive(news);
        if (this.#load.child?.open) this.#load.child.send({ type: 'method', method, first });
        return this.#moveTo(news.url);
      }
      case 'form':
        return this.#trail.post(typeof news.action === 'string' ? news.action : undefined);
      case 'leave':
        return void host.dispatchEvent(new Event('navigatestart'));
      case 'title':
        if (typeof news.title !== 'string' || news.title === this.#title) return;
        this.#title = news.title;
        host.dispatchEvent(new FrameTitleChangeEvent(news.title));
    }
  }

  #watchHostForms(): void {
    const listener = listenForForms(({ action, target }) => {
      if (target && target === this.#load.frame!.name) this.#trail.post(action);
    });
    for (const type of FORM_EVENTS) this.#load.onEnd(onWindow(type, listener));
  }

  #moveTo(url: string): void {
    const load = this.#load;
    if (url === this.#address || this.#trail.isAnswer(url)) return;
    // To resume on another origin would move the element's trust there.
    if (!url.startsWith(`${load.request.url?.origin}/`)) return;
    this.#address = url;
    load.emit('address', url);
  }

  #disconnect(): void {
    const host = this.#host;
    const { frame } = this.#load;
    this.#trail.loseSight();
    // Elsewhere the next page is more often a step of the journey, such as a payment.
    const isApp = host.syncUrl || host.methods || host.verify;
    if (isApp && !frame!.contentDocument) this.#setBack('lost');
    host.dispatchEvent(new Event('disconnect'));
  }

  /** Without a kind, the app is back. */
  #setBack(kind?: Setback['kind']): void {
    const load = this.#load;
    const address = this.#address;
    if (!address) return;
    const resume = (focus?: boolean): void => {
      load.remember({ resumeAt: address });
      if (focus) this.#lifecycle.retry();
      else this.#lifecycle.restart();
    };
    this.#setback = kind && { kind, address, resume, isPageUsed: () => this.#use.isUsed };
    // The fallback's link leads there too.
    load.advance({ ...load.request, link: address });
  }
}
