import { createComponent } from '@lit/react';
import type { LitElement } from 'lit';
import * as React from 'react';
import type { Settings } from '../../host/attributes/settings.js';
import '../../host/define.js';
import { FrameEmbed as FrameEmbedElement, type FrameEmbedEventMap } from '../../element.js';
import { useReservedBox } from './reserved-box.js';
import { serverAttributes } from './server-attributes.js';

const events = {
  onLoadStart: 'loadstart',
  onLoad: 'load',
  onError: 'error',
  onMessage: 'message',
  onViolation: 'violation',
  onScriptError: 'scripterror',
  onResize: 'resize',
  onConnect: 'connect',
  onDisconnect: 'disconnect',
  onNavigateStart: 'navigatestart',
  onNavigate: 'navigate',
  onTitleChange: 'titlechange',
  onToggle: 'toggle',
  onPageChange: 'pagechange',
} as const;

type Handlers = {
  [Prop in keyof typeof events]?: (
    event: FrameEmbedEventMap[(typeof events)[Prop]] & { readonly currentTarget: FrameEmbedElement },
  ) => void;
};

type Properties = Partial<
  Pick<FrameEmbedElement, Exclude<keyof Settings, keyof LitElement> | 'methods' | 'readyWhen'>
>;

export interface FrameEmbedProps
  extends
    Omit<React.HTMLAttributes<FrameEmbedElement>, keyof Handlers | keyof Properties>,
    Handlers,
    Properties {
  /** React's spelling of `srcdoc`. */
  srcDoc?: FrameEmbedElement['srcdoc'];
}

const Live = createComponent({
  react: React,
  tagName: 'frame-embed',
  elementClass: FrameEmbedElement,
  events,
}) as React.ElementType;

/** For `data-src` or `sync-url`, the element may set an iframe's `src` before React hydrates it. */
function sparingSrc({ children, syncUrl }: FrameEmbedProps): React.ReactNode {
  const spare = (child: React.ReactNode): React.ReactNode =>
    React.isValidElement<React.HTMLAttributes<Element>>(child) &&
    child.type === 'iframe' &&
    (syncUrl || 'data-src' in child.props)
      ? React.cloneElement(child, { suppressHydrationWarning: true })
      : child;
  return React.Children.map(children, spare);
}

/** `<frame-embed>` with its properties as props and its events as handlers. Children are the fallback, or an iframe to wrap. */
export const FrameEmbed = React.forwardRef<FrameEmbedElement, FrameEmbedProps>(function FrameEmbed(
  { srcDoc, ...rest },
  ref,
) {
  const props = { srcdoc: srcDoc, ...rest, style: useReservedBox(rest), children: sparingSrc(rest) };
  return typeof document === 'undefined'
    ? React.createElement('frame-embed', serverAttributes(props))
    : React.createElement(Live, { ...props, ref });
});
