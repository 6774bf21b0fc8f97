import { escapeAttribute } from '../../shared/escape-attribute.js';

/** The child script's greeting can arrive after the frame's `load`. */
export const GREETING_MS = 1000;

export const childScriptUrl = (): string => new URL('whole-child.js', import.meta.url).href;

/** Inline HTML inherits the page's policy, and under `'strict-dynamic'` a tag in markup runs only with the nonce. */
export const pageNonce = (host: HTMLElement): string | undefined =>
  host.nonce || [...document.scripts].find(({ nonce }) => nonce)?.nonce;

/** The tag that runs the child script in inline HTML, with these attributes. */
export function childScriptTag(host: HTMLElement, data: Record<string, string | undefined>): string {
  const attributes = { src: childScriptUrl(), nonce: pageNonce(host), ...data };
  const written = Object.entries(attributes).map(([name, value]) =>
    value ? ` ${name}="${escapeAttribute(value)}"` : '',
  );
  return `<script${written.join('')}></script>`;
}
