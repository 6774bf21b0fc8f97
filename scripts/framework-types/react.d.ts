import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { FrameEmbed } from '../lib/index.js';
import type { FrameEmbedTag } from './jsx.js';

// React's own onLoad and onError never fire on a custom element.
type Common = Omit<DetailedHTMLProps<HTMLAttributes<FrameEmbed>, FrameEmbed>, 'onLoad' | 'onError'>;

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'frame-embed': FrameEmbedTag<Common>;
    }
  }
}
