import type { HTMLAttributes } from 'svelte/elements';
import type { FrameEmbed } from '../lib/index.js';
import type { FrameEmbedListeners, FrameEmbedTag } from './jsx.js';

declare module 'svelte/elements' {
  interface SvelteHTMLElements {
    'frame-embed': FrameEmbedTag<HTMLAttributes<FrameEmbed>, FrameEmbedListeners<'on' | 'on:'>>;
  }
}
