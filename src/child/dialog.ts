import { onSpareEscape, pauseMedia } from '../page/dismissal.js';
import type { Link } from './link.js';

/** Lets Escape close the dialog that this page is in, and falls silent when it closes. */
export function serveDialog(link: Link): void {
  link.on('dismissible', () => onSpareEscape(window, () => link.send({ type: 'escape' })));
  link.on('hidden', () => pauseMedia(document));
}
