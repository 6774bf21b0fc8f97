// The entry of dist/child.js, a classic script.
import { page } from './page.js';

(globalThis as { frameEmbed?: object }).frameEmbed ??= { connect: page.connect, resize: page.resize };
const { allowedOrigins, cookies, viewport } = globalThis.document?.currentScript?.dataset ?? {};
page.link?.allow(allowedOrigins);
page.askForCookies?.(cookies);
if (viewport?.trim().toLowerCase() === 'frame') page.sizing?.optOut('all');
