import type { EmbedTypes, EventsOf, PropsOf, UnknownEmbed } from '../shared/embed-types.js';
import { bounded, disconnected } from '../shared/rpc/bounded.js';
import { checkDepth } from '../shared/rpc/inspect.js';
import type { Link } from './link.js';

/** What the page of a vendor's tag has of that tag. */
export interface EmbedAccess<Embed extends EmbedTypes = UnknownEmbed> {
  /**
   * Resolves once the props, the theme and the origin are here, and at once outside a frame. Rejects for a host that is
   * not listed, or that does not connect within 30 seconds.
   */
  readonly ready: Promise<void>;
  /** The tag's props. Each change makes a new object. */
  readonly props: Readonly<PropsOf<Embed>>;
  /** The host's origin, as the browser stamped it, once each side trusts the other. */
  readonly origin: string | undefined;
  /** Calls `listener` with all of the props whenever some arrive. Returns a function that stops it. */
  onProps(listener: (props: Readonly<PropsOf<Embed>>) => void): () => void;
  /** Fires a `CustomEvent` on the tag, if its definition lists the name. It waits for a listed host. */
  emit<Name extends keyof EventsOf<Embed> & string>(name: Name, detail?: EventsOf<Embed>[Name]): void;
}

/** Resolves with whether the host has said all that a page starts with. If not, it never will. */
function whenSetUp(link: Link): Promise<boolean> {
  return new Promise((resolve) => {
    link.on('ready', () => resolve(true));
    link.on('shut', () => resolve(false));
  });
}

export function accessEmbed(link: Link | undefined): EmbedAccess {
  const changes = link && new EventTarget();
  const setUp = link && whenSetUp(link);
  let props: Readonly<Record<string, unknown>> = {};
  let ready: Promise<void> | undefined;
  link?.on('props', (message) => {
    const entries = Object.entries({ ...props, ...message.props });
    props = Object.fromEntries(entries.filter(([, value]) => value !== undefined));
    changes!.dispatchEvent(new Event('props'));
  });

  const waitForHost = (outcome: Promise<boolean>): Promise<void> =>
    bounded('ready', {}, ({ resolve, reject }) => {
      void outcome.then((isSetUp) => (isSetUp ? resolve(undefined) : reject(disconnected())));
      return () => {};
    }) as Promise<void>;

  return {
    // Made on first use, so that a page which never asks has no timer and no unhandled rejection.
    get ready() {
      return (ready ??= setUp ? waitForHost(setUp) : Promise.resolve());
    },
    get props() {
      return props;
    },
    get origin() {
      return link?.open ? link.hostOrigin : undefined;
    },
    onProps(listener) {
      const tell = (): void => listener(props);
      changes?.addEventListener('props', tell);
      return () => changes?.removeEventListener('props', tell);
    },
    emit(name, detail) {
      checkDepth(detail);
      link?.sendOnceOpen({ type: 'emit', name, detail });
    },
  };
}
