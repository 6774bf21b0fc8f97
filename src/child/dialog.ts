import { onSpareEscape, pauseMedia } from '../page/dismissal.js';
import type { Link } from './link.js';

/** Lets Escape close the dialog that this page is in, and falls silent when it closes. */
export function serveDialog(link: Link, closedAlready: boolean): void {
  onSpareEscape(window, () => link.send({ type: 'escape' }));
  link.on('hidden', () => pauseMedia(document));
  if (closedAlready) pauseMedia(document);
}
