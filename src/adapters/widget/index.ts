import type { FrameEmbed } from '../../element.js';
import type {
  EventDefinitions,
  EventDetails,
  PropDefinitions,
  PropValues,
} from '../../shared/embed-types.js';
import { isOldBrowser } from '../../shared/old-browser.js';
import { checkDefinition, type EmbedDefinition } from './definition.js';
import { createEmbedClass } from './element.js';

export type { EventsOf, PropsOf, Typed } from '../../shared/embed-types.js';
export type { EmbedDefinition };

interface EmbedEvents<Details> {
  addEventListener<Name extends keyof Details & string>(
    type: Name,
    listener: (event: CustomEvent<Details[Name]>) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<Name extends keyof Details & string>(
    type: Name,
    listener: (event: CustomEvent<Details[Name]>) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
}

/** The class of a vendor's tag. Give its type to the page's `connect()`, and its instance's to `HTMLElementTagNameMap`. */
export interface EmbedClass<Props extends object, Details extends object> {
  new (): EmbedEvents<Details> & FrameEmbed & Props;
  /** For the compiler only. */
  readonly types?: { props: Props; events: Details };
}

/**
 * Defines a tag that shows your page, hands it props and a theme, and fires its events. In all else it is a
 * `<frame-embed>`. A tag that is defined already stays as it is. A bad definition throws a `TypeError`.
 */
export function defineEmbed<
  const Props extends PropDefinitions = Record<never, never>,
  const Events extends EventDefinitions = [],
>(
  tag: string,
  definition: EmbedDefinition<Props, Events>,
): EmbedClass<PropValues<Props>, EventDetails<Events>> {
  const embed = checkDefinition(tag, definition as EmbedDefinition);
  // A server has no registry. In an old browser, an undefined tag goes on showing its link.
  const registry = isOldBrowser() ? undefined : globalThis.customElements;
  const defined = registry?.get(tag);
  const element = defined ?? createEmbedClass(embed);
  if (!defined) registry?.define(tag, element);
  return element as never;
}
