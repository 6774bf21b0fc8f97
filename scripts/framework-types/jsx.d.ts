import type { FrameEmbed, FrameEmbedEventMap } from '../lib/index.js';
import type { FrameEmbedProps } from './generated.js';

/** Markup writes a number as text. */
type AsWritten<T> = T extends number ? T | `${number}` : T;

/** The element's attributes and properties. */
export type FrameEmbedAttributes = { [Name in keyof FrameEmbedProps]?: AsWritten<FrameEmbedProps[Name]> };

export type FrameEmbedEventName =
  'load' | 'loadstart' | 'error' | 'resize' | Exclude<keyof FrameEmbedEventMap, keyof HTMLElementEventMap>;

export type FrameEmbedListener<Name extends FrameEmbedEventName> = (
  event: FrameEmbedEventMap[Name] & { readonly currentTarget: FrameEmbed },
) => unknown;

/** `onload`, `onmessage` and the rest. */
export type FrameEmbedListeners<Prefix extends string = 'on'> = {
  [Name in FrameEmbedEventName as `${Prefix}${Name}`]?: FrameEmbedListener<Name>;
};

/** The tag's props, on top of those that a framework gives every element. */
export type FrameEmbedTag<Common, Listeners = FrameEmbedListeners> = FrameEmbedAttributes &
  Listeners &
  Omit<Common, keyof FrameEmbedAttributes | keyof Listeners>;
