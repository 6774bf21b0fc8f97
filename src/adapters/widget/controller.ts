import type { Settings } from '../../host/attributes/settings.js';
import type { LoadFacts } from '../../host/loading/context.js';
import type { LifecycleController, LoadClient } from '../../host/loading/controller.js';
import type { Load } from '../../host/loading/load.js';
import { reportDropped } from '../../host/messaging/trust.js';
import { warnOnce } from '../../host/warn.js';
import { inspect } from '../../shared/rpc/inspect.js';
import type { Embed } from './definition.js';
import { readProp, sendable, type Prop } from './props.js';

/** Keeps a tag's props, sends them to each document that it trusts, and fires that document's events. */
export class EmbedController implements LoadClient {
  readonly #host: Settings;
  readonly #lifecycle: LifecycleController;
  readonly #embed: Embed;
  readonly #values: Record<string, unknown>;
  /** The props that have changed since the page last heard. */
  readonly #unsent = new Set<string>();
  #source?: string;
  #isSourceStale = true;

  constructor(host: Settings, lifecycle: LifecycleController, embed: Embed) {
    this.#host = host;
    this.#lifecycle = lifecycle;
    this.#embed = embed;
    this.#values = Object.fromEntries(embed.props.map(({ name, initial }) => [name, sendable(initial)]));
    lifecycle.addClient(this);
  }

  get({ name }: Prop): unknown {
    return this.#values[name];
  }

  set(prop: Prop, given: unknown): void {
    const read = given == null ? undefined : readProp(prop, given);
    // Templates write an empty attribute for "not set".
    if (read === undefined && given != null && given !== '')
      warnOnce(this.#host, `"${prop.attribute}" is not a valid ${prop.type.name}, so its default is used.`);
    const value = read ?? sendable(prop.initial);
    if (value === this.#values[prop.name]) return;
    this.#values[prop.name] = value;
    if (!this.#unsent.size) queueMicrotask(() => this.flush());
    this.#unsent.add(prop.name);
    if (typeof this.#embed.src !== 'function') return;
    this.#isSourceStale = true;
    this.#host.requestUpdate();
  }

  /** Sets `src` if the definition now gives another. */
  updateSource(): void {
    if (!this.#isSourceStale) return;
    this.#isSourceStale = false;
    const source = this.#readSource();
    if (source !== this.#source) this.#host.src = source;
    this.#source = source;
  }

  /** Sends the props that have changed. If they have changed the source too, only the new page gets them. */
  flush(): void {
    const names = [...this.#unsent];
    this.#unsent.clear();
    if (names.length && this.#lifecycle.shown.child?.open) this.#send(this.#lifecycle.current, names);
  }

  attach(load: Load): void {
    // Like a call, props expect the child script. So a page that refuses to be framed ends in a link.
    if (this.#embed.props.length) load.remember({ called: true });
    load.on('connecting', () => this.#send(load, Object.keys(this.#values)));
    load.on('child', (news) => {
      if (news.type === 'emit') this.#fire(load, news.name, news.detail);
    });
  }

  #readSource(): string {
    const { src } = this.#embed;
    try {
      return String((typeof src === 'function' ? src({ ...this.#values } as never) : src) ?? '');
    } catch (error) {
      // The page on show stays.
      reportError(error);
      return this.#source ?? '';
    }
  }

  #send({ child }: LoadFacts, names: string[]): void {
    if (!child?.open) return;
    const props = Object.fromEntries(names.map((name) => [name, sendable(this.#values[name])]));
    child.send({ type: 'props', props });
  }

  /** The page chooses both values. */
  #fire({ child }: LoadFacts, name: string, detail: unknown): void {
    const host = this.#host;
    if (!this.#embed.events.includes(name))
      return warnOnce(host, `Dropped an event that <${host.localName}> does not list in its "events".`);
    const { exceeds } = inspect(detail, host.maxMessageSize);
    if (exceeds) reportDropped(host, exceeds, child!.origin);
    else host.dispatchEvent(new CustomEvent(name, { detail }));
  }
}
