import type { FrameEmbed as Embed, FrameErrorReason } from 'frame-embed';
import { FrameEmbed, FramePortal, useFrame } from 'frame-embed/react';
import 'frame-embed/types/react';
import { createRef } from 'react';

const ref = createRef<Embed>();

export const right = [
  <FrameEmbed
    ref={ref}
    src="/a"
    className="wide"
    height={300}
    params={{ id: 1 }}
    readyWhen={(data) => data.event === 'Ready'}
    onLoad={(event) => event.currentTarget.reload()}
    onError={(event) => event.reason satisfies FrameErrorReason}
    onResize={(event) => event.height.toFixed()}
    forwardKeys="Mod+K"
    onTitleChange={(event) => event.title.trim()}
    onNavigateStart={(event) => event.currentTarget.status}
    onDisconnect={(event) => event.currentTarget.reload()}
  />,
  <FrameEmbed
    srcdoc="<p>"
    streaming
    scripts="none"
    network="images"
    zoom="shrink"
    onScriptError={(event) => event.line.toFixed()}
  />,
  <FramePortal ref={ref} mirrorStyles head={<title>Preview</title>}>
    {useFrame().document.title}
  </FramePortal>,
  <frame-embed src="/a" timeout="2000" max-height="80vh" verify onerror={(event) => event.httpStatus} />,
];

export const wrong = [
  // @ts-expect-error: not one of the keywords
  <FrameEmbed loading="soon" />,
  // @ts-expect-error: read-only
  <FrameEmbed status="loaded" />,
  // @ts-expect-error: a resize event has no reason
  <FrameEmbed onResize={(event) => event.reason} />,
  // @ts-expect-error: a portal has no source
  <FramePortal src="/a" />,
  // @ts-expect-error: not one of the keywords
  <frame-embed pdf-viewer="adobe" />,
  // @ts-expect-error: it would never fire
  <frame-embed onLoad={() => {}} />,
];
