import { nothing, type ReactiveController, type TemplateResult } from 'lit';
import type { Settings } from '../../host/attributes/settings.js';
import { mayPass } from '../../host/failure/describe.js';
import type { LoadFacts, StepContext } from '../../host/loading/context.js';
import { adoptStyles } from '../../host/view/adopt-styles.js';
import { looks } from '../../host/view/looks.js';
import { onSpareEscape } from '../../page/dismissal.js';
import { ignoreSecondClick, keepMenuOpen } from './clicks.js';
import { expand } from './expand.js';
import { addRule, focusedElement, pageColours } from './host-page.js';
import { addLayer } from './layers.js';
import { pausePage, silence } from './media.js';
import { lockScrolling } from './scroll-lock.js';
import { dialogSizes, scrollingRule, TRIGGER_BOX } from './sizes.js';
import { styles } from './styles.js';
import { dialogView, expandControls, findTrigger } from './view.js';
import { isHidden, onHidden, onShown } from './visibility.js';

/** As in a window of its own, a page without a background gets the browser's. */
const PAGE_BACKGROUND = 'dialog { --_behind-page: Canvas }';

/** Whether a dialog that is opened should load again. A slow page is kept if the reader may have typed in it. */
function deservesRetry({ error, cause, signal, reader, documents }: LoadFacts): boolean {
  if (!error) return false;
  if (!signal.aborted) return error.reason === 'timeout' && !documents && !reader?.hasUsed;
  // The reader may have signed in meanwhile.
  return mayPass(error, cause) || error.reason === 'http' || error.reason === 'blocked';
}

/** A rule or a presentation that is in force for as long as its key stays the same. */
class Effect {
  #key?: string | false;
  #undo?: AbortController;

  get key(): string | false | undefined {
    return this.#key;
  }

  set(key: string | false, start?: (signal: AbortSignal) => void): void {
    if (key === this.#key) return;
    this.#key = key;
    this.#undo?.abort();
    this.#undo = new AbortController();
    if (key) start?.(this.#undo.signal);
  }
}

/** Keeps the dialog, the drawer or the expanded frame true to `open`. It outlives the element's loads. */
export class ModeController implements ReactiveController {
  readonly #host: Settings;
  readonly #currentLoad: () => StepContext;
  readonly #box = new Effect();
  readonly #presentation = new Effect();
  readonly #menu = new Effect();
  #heardLoad?: StepContext;
  /** False for an element that came open with its page. */
  #wasClosed = false;
  #announcedOpen = false;
  /** Such a page has no background, and counts on the host's dark one. */
  #pageHasLightText = false;

  constructor(host: Settings, currentLoad: () => StepContext) {
    this.#host = host;
    this.#currentLoad = currentLoad;
    adoptStyles(host, looks);
    adoptStyles(host, styles);
    host.addController(this);
  }

  /** The button, and the dialog with the stage in it. */
  surround(stage: TemplateResult): TemplateResult {
    return dialogView(this.#currentLoad(), stage, () => this.#press());
  }

  /** What an inline frame has inside its stage. */
  controls(): TemplateResult | typeof nothing {
    return this.#host.mode === 'inline' ? expandControls(this.#currentLoad()) : nothing;
  }

  /** What takes focus in place of a frame that is out of sight. */
  get trigger(): HTMLElement | null {
    return this.#host.mode === 'inline' || this.#host.open ? null : findTrigger(this.#host);
  }

  hostUpdated(): void {
    const host = this.#host;
    const inline = host.mode === 'inline';
    const load = this.#currentLoad();
    if (load !== this.#heardLoad) this.#listenTo(load);
    const rules = [
      inline ? '' : TRIGGER_BOX + dialogSizes(load),
      scrollingRule(load),
      load.status === 'loaded' && !this.#pageHasLightText ? PAGE_BACKGROUND : '',
    ].join('');
    this.#box.set(rules, (signal) => addRule(host.shadowRoot!, rules, signal));
    this.#menu.set(host.isConnected && 'kept', (signal) => keepMenuOpen(host, signal));
    this.#followOpen();
    this.#announce();
  }

  hostDisconnected(): void {
    this.#presentation.set(false);
    this.#menu.set(false);
  }

  #followOpen(): void {
    const host = this.#host;
    const wanted = host.open && host.isConnected && (host.mode === 'inline' ? 'expanded' : 'dialog');
    this.#wasClosed ||= !host.open;
    if (wanted === this.#presentation.key) return;
    // A page may be hidden until it is ready.
    if (wanted && isHidden(host))
      this.#presentation.set('hidden', (signal) => onShown(host, () => host.requestUpdate(), signal));
    else this.#presentation.set(wanted, (signal) => this.#present(signal));
  }

  /** The press stands for the click of `loading="click"`, and starts a video. */
  #press(): void {
    // Safari does not focus a button that is clicked, and focus must have somewhere to return.
    this.trigger?.focus({ preventScroll: true });
    this.#currentLoad().remember({ activated: true, play: true });
    this.#host.open = true;
  }

  #present(signal: AbortSignal): void {
    const host = this.#host;
    const root = host.shadowRoot!;
    const opener = focusedElement();
    const dialog = root.querySelector('dialog');
    const layer = dialog ?? root.querySelector<HTMLElement>('.stage')!;
    addRule(root, `:host { ${pageColours()} }`, signal);
    addLayer(host, !!dialog, signal);
    if (dialog) {
      if (deservesRetry(this.#currentLoad())) this.#currentLoad().restart();
      dialog.showModal();
      signal.addEventListener('abort', () => {
        dialog.close();
        if (!host.open) silence(this.#currentLoad());
      });
    } else {
      expand(host, layer, signal);
      root.querySelector<HTMLElement>('.bar button')?.focus({ preventScroll: true });
    }
    lockScrolling(layer, this.#wasClosed || this.#currentLoad().status === 'loaded', signal);
    ignoreSecondClick(layer, signal);
    onHidden(layer, () => (host.open = false), signal);
    // The page may no longer fit its box, and must hear that it scrolls by itself before it next tries to.
    this.#currentLoad().changed();
    signal.addEventListener('abort', () => {
      // The item of a menu is gone by now.
      const target = opener && !isHidden(opener) ? opener : this.trigger;
      target?.focus({ preventScroll: true });
    });
  }

  #listenTo(load: StepContext): void {
    const host = this.#host;
    this.#heardLoad = load;
    this.#pageHasLightText = false;
    const close = (): void => {
      host.open = false;
    };
    const onDocument = (): void => {
      const view = load.frame?.contentDocument?.defaultView;
      if (view) onSpareEscape(view, close, load.signal);
      if (host.mode !== 'inline' && !host.open) pausePage(load);
    };
    const greetChild = (): void => load.child?.send({ type: 'dismissible' });
    load.on('child', (message) => {
      if (message.type === 'hello') greetChild();
      // Any page can say `escape`, but the key goes only to one that has the focus.
      if (message.type === 'close' || (message.type === 'escape' && load.reader!.hasFocus)) close();
      if (message.type === 'needs' || message.type === 'bye') {
        this.#pageHasLightText = message.type === 'needs' && message.clear === true;
        load.changed();
      }
    });
    greetChild();
    load.on('document', onDocument);
    if (load.documents) onDocument();
  }

  #announce(): void {
    const { open } = this.#host;
    if (open === this.#announcedOpen) return;
    this.#announcedOpen = open;
    const states = { oldState: open ? 'closed' : 'open', newState: open ? 'open' : 'closed' };
    // Safari 16 has no ToggleEvent.
    this.#host.dispatchEvent(
      'ToggleEvent' in globalThis
        ? new ToggleEvent('toggle', states)
        : Object.assign(new Event('toggle'), states),
    );
  }
}
