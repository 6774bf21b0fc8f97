// The entry of dist/child.js, a classic script.
import { connect, resize } from './index.js';
import { page } from './page.js';

(globalThis as { frameEmbed?: object }).frameEmbed ??= { connect, resize };
page.link?.allow(document.currentScript?.dataset.allowedOrigins);
