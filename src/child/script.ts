// The entry of dist/child.js, a classic script.
import { FrameEmbedError, connect, resize } from './index.js';
import { page } from './page.js';

(globalThis as { frameEmbed?: object }).frameEmbed ??= { connect, resize, FrameEmbedError };
page.link?.allow(document.currentScript?.dataset.allowedOrigins);
