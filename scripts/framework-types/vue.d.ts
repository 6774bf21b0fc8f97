import type { HTMLAttributes, PublicProps } from 'vue';
import type { FrameEmbed } from '../lib/index.js';
import type { FrameEmbedEventName, FrameEmbedListener, FrameEmbedTag } from './jsx.js';

type Listeners = { [Name in FrameEmbedEventName as `on${Capitalize<Name>}`]?: FrameEmbedListener<Name> };

declare module 'vue' {
  interface GlobalComponents {
    'frame-embed': new () => FrameEmbed & { $props: FrameEmbedTag<HTMLAttributes & PublicProps, Listeners> };
  }
}
