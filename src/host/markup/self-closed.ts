// HTML ignores the slash of `<frame-embed />`, so the rest of the parent becomes the element's hidden fallback.
// The DOM keeps no trace of the slash, and real fallback content looks much the same, so this can only guess.
import { contentOf } from '../view/content.js';
import { warnOnce } from '../warn.js';

/** Parts of a page, which nobody puts in a fallback. */
const PAGE_PARTS = 'h1,main,article,section,nav,aside,header,footer';

const FALLBACK_WORDS =
  /browser|navigateur|navegador|frame|embed|load|open|sorry|error|fail|unavailable|cannot|could not|fallback/i;

function looksSelfClosed(host: Element): boolean {
  const wrapsFrame = !host.hasAttribute('src') && host.querySelector('iframe');
  if (host.nextSibling || wrapsFrame || !contentOf(host).length) return false;
  if (host.querySelector(`${PAGE_PARTS},${CSS.escape(host.localName)}`)) return true;
  const links = [...host.querySelectorAll('a')];
  const isMeantForUs =
    [...host.children].some((child) => child.slot || child.matches('source')) ||
    links.some((link) => link.getAttribute('href') === host.getAttribute('src')) ||
    links[0]?.textContent.trim() === host.textContent.trim() ||
    FALLBACK_WORDS.test(host.textContent);
  return !isMeantForUs;
}

export function warnIfSelfClosed(host: Element): void {
  if (!looksSelfClosed(host)) return;
  const tag = host.localName;
  warnOnce(host, `If the tag is self-closed, it hides all that follows it. Write <${tag} …></${tag}>.`);
}
