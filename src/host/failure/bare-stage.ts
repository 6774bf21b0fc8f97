import type { LoadFacts } from '../loading/context.js';
import { defaultStrings, translate } from '../strings.js';
import { create } from '../view/dom.js';
import { needsLink } from './fallback.js';
import { warnOnce } from '../warn.js';

/** For a host that refuses our templates: tells its author, and leaves a link after a failure. */
export function finishBareStage(load: LoadFacts, panel: HTMLElement): void {
  const { host, request } = load;
  warnOnce(host, 'Add frame-embed to the trusted-types directive, or only the frame itself can be shown.');
  panel.querySelector('a')?.remove();
  if (!needsLink(load)) return;
  const attributes = {
    part: 'link',
    target: '_blank',
    href: request.link,
    referrerpolicy: host.referrerPolicy,
  };
  panel.append(create('a', attributes, translate(host, defaultStrings).open));
}
