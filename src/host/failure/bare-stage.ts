import type { LoadFacts } from '../loading/context.js';
import { defaultStrings, translate } from '../strings.js';
import { isPolicyRefused } from '../trusted-types.js';
import { create } from '../view/dom.js';
import { warnOnce } from '../warn.js';
import { needsLink } from './fallback.js';

/** For when the templates cannot be rendered: the frame alone, and a link whenever there is no frame to wait for. */
export function showBareStage(load: LoadFacts, spacer: Element, error: unknown): void {
  const { host, viewport, status, request } = load;
  if (error instanceof TypeError && isPolicyRefused())
    warnOnce(host, 'Add frame-embed to the trusted-types directive, or only the frame itself can be shown.');
  else reportError(error);

  if (!viewport.parentNode) {
    const panel = create('div', { class: 'bare' }, create('slot'));
    host.renderRoot.append(create('div', { class: 'stage' }, spacer, viewport, panel));
  }
  // A stage that was rendered before stays as it is.
  const panel = host.renderRoot.querySelector<HTMLElement>('.bare');
  if (!panel) return;
  panel.hidden = status === 'loading' || status === 'loaded';
  panel.querySelector('a')?.remove();
  if (!needsLink(load)) return;
  const attributes = {
    part: 'link',
    target: '_blank',
    href: request.link,
    referrerpolicy: load.setting('referrerPolicy'),
  };
  panel.append(create('a', attributes, translate(host, defaultStrings).open));
}
