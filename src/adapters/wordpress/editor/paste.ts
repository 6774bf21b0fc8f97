import { addressOf, attributesOf, framesIn, sourceOf } from '../../embed-code/read-frame.js';
import { type Embed, asHtml } from './embed.js';

export type PasteProblem = 'no-frame' | 'several-frames' | 'not-an-address' | 'password';

/** Embed codes come in these, which only place the frame. */
const WRAPPERS = 'div, p, span, figure, center, br';
const CURLY_VALUE = /=\s*[“”„″]([^"]*?)[“”″](?=[\s/>])/g;
const STARTS_WITH_HOST = /^([^\s./:]+\.)+(?!(html?|pdf|php)\b)\p{L}{2,}(:\d+)?([/?#]|$)/iu;

/** Such a document runs nothing and requests nothing. */
const inert = (html: string): Document => new DOMParser().parseFromString(html, 'text/html');

function readAddress(pasted: string): Pick<Embed, 'src'> | PasteProblem {
  const text = pasted
    .replace(/[\u200b\ufeff\r\n]/g, '')
    .replace(/^[\s"'“”<]+|[\s"'“”>]+$/g, '')
    .replace(/&(amp|#0*38);/g, '&');
  const address =
    text.startsWith('//') || STARTS_WITH_HOST.test(text) ? text.replace(/^(\/\/)?/, 'https://') : text;
  if (address.startsWith('/')) return { src: address };
  try {
    const url = new URL(address);
    if (url.username || url.password) return 'password';
    // The braces of a placeholder in the path have to stay braces.
    const src = url.href.replace(/%7B(href|host|port|path|lang|query\.[\w-]+)%7D/g, '{$1}');
    return /^https?:$/.test(url.protocol) ? { src } : 'not-an-address';
  } catch {
    return 'not-an-address';
  }
}

/** The group for which a consent banner holds this iframe back, in the markup that each banner asks for. */
function bannerGroupOf(frame: HTMLElement): string | undefined {
  const { cookieconsent, cookieyes, category, name, src } = frame.dataset;
  const cookiebot = cookieconsent === 'ignore' ? undefined : cookieconsent?.split(',').at(-1)!.trim();
  const onetrust = /\boptanon-category-(\w+)/.exec(frame.className)?.[1];
  const isHeldBack = !!(src ?? frame.getAttribute('data-src-cmplz'));
  return (
    cookiebot ??
    cookieyes?.replace(/^cookieyes-/, '') ??
    onetrust ??
    (isHeldBack ? (category ?? name) : undefined)
  );
}

function readFrame(frame: HTMLElement, known: string[]): Partial<Embed> | PasteProblem {
  const written = addressOf(frame);
  if (!written) return 'no-frame';
  const address = readAddress(written);
  if (typeof address === 'string') return address;
  const source = sourceOf(frame);
  const options = attributesOf(frame, known);
  delete options.title;
  const group = bannerGroupOf(source);
  if (group) options.consent ??= group;
  return { ...address, title: asHtml(frame.title || source.title), options };
}

const parseCode = (code: string): Document =>
  inert(`<body>${code.replaceAll('\u00a0', ' ').replace(CURLY_VALUE, '="$1"')}`);

/**
 * Reads a link, or an embed code, which alone has a title and options. `known` are the element's attributes.
 * What this author may not use is kept too, and the preview says why it has no effect.
 */
export function readPaste(pasted: string, known: string[]): Partial<Embed> | PasteProblem {
  const text = /^\s*&lt;/.test(pasted) ? inert(pasted).body.textContent : pasted;
  if (!/<[a-z-]+[\s>]/i.test(text)) return readAddress(text);
  const [frame, another] = framesIn(parseCode(text).body);
  if (another) return 'several-frames';
  return frame ? readFrame(frame, known) : 'no-frame';
}

/** Inline HTML, sources and slots have no place in a block. */
const holdsContent = (frame: Element): boolean =>
  frame.hasAttribute('srcdoc') || !!frame.querySelector(':scope > :not(iframe, a, embed, param), [slot]');

/** A code's embeds in their order, with the HTML around them as text. A frame that cannot be a block stays HTML. */
export function splitCode(code: string, known: string[]): (Partial<Embed> | string)[] {
  const { body } = parseCode(code);
  const embeds: Partial<Embed>[] = [];
  let marker = 'embed';
  // eslint-disable-next-line no-restricted-properties -- It is only read, from an inert document.
  const markup = (): string => body.innerHTML;
  while (markup().includes(marker)) marker += '_';
  // A frame's size depends on which others share its wrappers, so all are read before any is removed.
  for (const [frame, embed] of framesIn(body).map((frame) => [frame, readFrame(frame, known)] as const)) {
    if (typeof embed === 'string' || holdsContent(frame)) continue;
    embeds.push(embed);
    frame.before(`|${marker}|`);
    frame.remove();
  }
  return markup()
    .split(`|${marker}|`)
    .flatMap((html, index) => [...(isOnlyWrapping(html) ? [] : [html]), ...embeds.slice(index, index + 1)]);
}

function isOnlyWrapping(html: string): boolean {
  const { body } = inert(`<body>${html}`);
  return !body.textContent.trim() && !html.includes('<!--') && !body.querySelector(`:not(${WRAPPERS})`);
}
