import * as React from 'react';
import { createPortal } from 'react-dom';
import type { FrameEmbed as FrameEmbedElement } from '../../element.js';
import { FrameEmbed, type FrameEmbedProps } from './frame-embed.js';
import { StyleMirror } from './style-mirror.js';

export interface FrameContents {
  readonly window: Window & typeof globalThis;
  readonly document: Document;
}

export interface FramePortalProps extends Omit<
  FrameEmbedProps,
  'src' | 'srcdoc' | 'srcDoc' | 'sandbox' | 'streaming' | 'scripts' | 'network'
> {
  /** Rendered into the frame's `<head>`. */
  head?: React.ReactNode;
  /** Copies this page's style sheets into the frame, and keeps them in step. */
  mirrorStyles?: boolean;
}

/** Empty, and marked for `isPortalPage`. A `srcdoc` page is in standards mode without a doctype. */
const PORTAL_PAGE = { portal: true, toString: () => '' };

const FrameContext = React.createContext<FrameContents | null>(null);

/** The window and document of the `FramePortal` around this component. */
export function useFrame(): FrameContents {
  const frame = React.useContext(FrameContext);
  if (!frame) throw new Error('frame-embed/react: useFrame() needs a <FramePortal> around its component.');
  return frame;
}

function MirroredStyles(): null {
  const { document: target } = useFrame();
  const mirror = React.useRef<StyleMirror>(undefined);
  React.useLayoutEffect(() => {
    const started = (mirror.current = new StyleMirror(document, target));
    return () => started.stop();
  }, [target]);
  // CSS-in-JS libraries insert rules as they render, which no observer reports.
  React.useLayoutEffect(() => mirror.current?.update());
  return null;
}

function contentsOf({ contentDocument }: FrameEmbedElement): FrameContents | null {
  // A link in the frame may have led to a page that is not ours to draw in.
  if (!contentDocument?.URL.startsWith('about:srcdoc')) return null;
  return { window: contentDocument.defaultView!, document: contentDocument };
}

/** Renders its children inside a frame that is as tall as they are. It isolates styles, not scripts. */
export const FramePortal = React.forwardRef<FrameEmbedElement, FramePortalProps>(function FramePortal(
  { children, head, mirrorStyles, onLoad, ...rest },
  ref,
) {
  const [frame, setFrame] = React.useState<FrameContents | null>(null);
  const props: FrameEmbedProps = {
    ...rest,
    srcdoc: PORTAL_PAGE,
    onLoad(event) {
      setFrame(contentsOf(event.currentTarget));
      onLoad?.(event);
    },
  };
  return React.createElement(
    FrameContext.Provider,
    { value: frame },
    React.createElement(FrameEmbed, { ...props, ref }),
    frame && mirrorStyles && React.createElement(MirroredStyles),
    frame && createPortal(head, frame.document.head),
    frame && createPortal(children, frame.document.body),
  );
});
