// HTML ignores the slash of `<frame-embed />`, so the rest of the parent becomes the element's hidden fallback.
// The DOM keeps no trace of the slash, and real fallback content looks much the same.
import { warnOnce } from '../warn.js';

/** A comment or a raw-text element, to be skipped, or else one of our start tags. */
const START_TAGS =
  /<!--.*?-->|<(script|style|textarea|template|noscript)\b.*?<\/\1|(<frame-embed(?=[\s/])(?:"[^"]*"|'[^']*'|[^"'>])*>)/gis;

/** Parts of a page, which nobody puts in a fallback. */
const PAGE_PARTS = 'frame-embed,h1,main,article,section,nav,aside,header,footer';

const FALLBACK_WORDS = /browser|frame|navigateur|navegador/i;

/** The whole of the fallback in some services' embed codes. */
const STOCK_FALLBACK = /^\s*(loading(…|\.*)|your browser does ?n.{1,2}t support i?frames\.?)\s*$/i;

let pageSource: Promise<string> | undefined;

/** Puts what a self-closed tag has swallowed back after it, and says so. */
export async function releaseSwallowedContent(host: Element, signal: AbortSignal): Promise<void> {
  if (document.readyState === 'loading')
    await new Promise((resolve) => document.addEventListener('readystatechange', resolve, { signal }));
  if (!maySwallow(host) || !(await isSelfClosed(host)) || !host.isConnected || !maySwallow(host)) return;
  warnOnce(host, 'The tag is self-closed, which HTML ignores. Write <frame-embed …></frame-embed>.');
  host.after(...host.childNodes);
}

function maySwallow(host: Element): boolean {
  const children = [...host.children];
  const isMeantForUs =
    children.some((child) => child.slot || child.matches('source')) || STOCK_FALLBACK.test(host.textContent);
  return !host.nextSibling && host.hasChildNodes() && !isMeantForUs;
}

async function isSelfClosed(host: Element): Promise<boolean> {
  if (host.querySelector('frame-embed')) return true;
  // From the cache where it is there, and otherwise with no cookies, so that the visitor's session is not touched.
  pageSource ??= fetch(location.href, { cache: 'force-cache', credentials: 'omit' })
    .then((response) => response.text())
    .catch(() => '');
  return closesItselfIn(await pageSource, host) ?? holdsPageContent(host);
}

/** What the page's own markup says, if the element is to be found in it. */
function closesItselfIn(source: string, host: Element): boolean | undefined {
  const tags = [...source.matchAll(START_TAGS)].flatMap((match) => match[2] ?? []);
  const elements = [...document.querySelectorAll('frame-embed')] as Element[];
  const tag = tags.length === elements.length ? tags[elements.indexOf(host)] : undefined;
  return tag?.endsWith('/>');
}

/** For markup that a script inserted. Only plain signs count, since a mistake would show a fallback that is not due. */
function holdsPageContent(host: Element): boolean {
  if (host.querySelector(PAGE_PARTS)) return true;
  const address = host.getAttribute('src');
  const linksToSource = [...host.querySelectorAll('a')].some((link) => link.getAttribute('href') === address);
  // The line break before the parent's end tag is swallowed too.
  const endsWithLine = host.lastChild instanceof Text && /\n\s*$/.test(host.lastChild.data);
  return endsWithLine && !linksToSource && !FALLBACK_WORDS.test(host.textContent);
}
