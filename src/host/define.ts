import { isOldBrowser } from '../shared/old-browser.js';
import { FrameEmbed } from './frame-embed.js';
import { VERSION } from './version.js';
import { warnOnce } from './warn.js';

/** A page may load two copies, and the first keeps the tag. */
function define(): void {
  const first = customElements.get('frame-embed') as Partial<typeof FrameEmbed> | undefined;
  if (!first) return customElements.define('frame-embed', FrameEmbed);
  if (first.version === VERSION) return;
  warnOnce(
    first,
    `Version ${first.version ?? '0.1.0 or earlier'} came first on this page and runs every <frame-embed>, ` +
      `so version ${VERSION} is not used. Remove the older script.`,
  );
}

// A server has no registry. An undefined tag goes on showing its link.
if (globalThis.customElements && !isOldBrowser()) define();

declare global {
  interface HTMLElementTagNameMap {
    'frame-embed': FrameEmbed;
  }
}
