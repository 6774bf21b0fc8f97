// Reads whatever was pasted: an address, an embed code, or either one as a CMS or an e-mail has mangled it.
import { FrameEmbed } from '../../dist/frame-embed.js';
import {
  addressOf,
  attributesOf,
  framesIn,
  sourceOf,
} from '../../dist/lib/adapters/embed-code/read-frame.js';
import { banners } from './banners.js';
import { keepingShape } from './content.js';

/** A snippet of our own keeps all that it has, but for inline HTML, which has no link to fall back on. */
const OURS = FrameEmbed.observedAttributes.filter((name) => !name.startsWith('src'));

// A parsed document is inert: it runs nothing and requests nothing.
const parse = (html) => new DOMParser().parseFromString(html, 'text/html');

function asMarkup(text) {
  const unescaped = /^[^<]*&lt;[^<]*$/.test(text) ? parse(text).body.textContent : text;
  return unescaped
    .replace(/^\[(?:advanced_)?iframe\b([^]*)\]/i, '<iframe$1>')
    .replace(/\u00a0/g, ' ')
    .replace(
      /(\s[\w-]+\s*=\s*)(?:("[^"]*"|'[^']*')|[“”„″«»‘’]([^"]*?)[“”″«»‘’′](?=\s+[\w-]+\s*=|\s+allowfullscreen|\s*\/?>))/gi,
      (whole, name, straight, curly) => (straight ? whole : `${name}"${curly}"`),
    );
}

/** `{ url }` for a web address, whole or as people type it, and otherwise `{ problem }`. */
export function readAddress(text) {
  const typed = text
    .replace(/[\u200b\ufeff]|\s*[\r\n]\s*/g, '')
    .replace(/^[\s"'“”„«‘’<]+|[\s"'“”″»‘’>]+$/g, '')
    .replace(/&(?:amp;|#0*38;)+/gi, '&');
  const scheme = /^([a-z][\w+.-]*):(?!\d+(?:[/?#]|$))/i.exec(typed)?.[1].toLowerCase();
  if (scheme && scheme !== 'http' && scheme !== 'https') {
    return { problem: `Only web addresses can be embedded here, and this one begins with “${scheme}:”.` };
  }
  const loopback = /^(localhost|127\.0\.0\.1)([:/]|$)/i.test(typed);
  const whole = scheme ? typed : `${loopback ? 'http' : 'https'}://${typed.replace(/^\/\//, '')}`;
  const namesHost =
    scheme || loopback || /^(\/\/)?[^\s/.]+(\.[^\s/.]+)*\.(?!(html?|pdf|php)\b)[^\s/.]+([/?#]|$)/.test(typed);
  if (!namesHost || !URL.canParse(whole)) {
    return {
      problem: 'That is not a whole web address. Copy it from the browser’s address bar, with its https://.',
    };
  }
  const url = new URL(whole);
  if (url.username || url.password) {
    return {
      problem: 'The address holds a user name or password, which every visitor could read. Remove it.',
    };
  }
  return { url: url.href };
}

/** What a snippet of our own has beside its attributes. */
function extrasOf(tag) {
  const buttonText = tag.querySelector('[slot=trigger]')?.textContent.trim();
  const banner = tag.ownerDocument
    .querySelector('meta[name=frame-embed-consent]')
    ?.content.trim()
    .toLowerCase();
  return { ...(buttonText && { buttonText }), ...(banners.has(banner) && { banner }) };
}

/** `{ url, attributes, notes }`, or `{ problem }` in plain words. */
export function readPaste(pasted) {
  const text = pasted.trim();
  const markup = asMarkup(text);
  if (!/<[a-z][\w-]*[\s>]/i.test(markup)) return { attributes: {}, notes: [], ...readAddress(text) };

  // A code that was cut short may lack the end of its tag.
  const [tag, another] = framesIn(parse(`<body>${markup}>`).body);
  const address = tag && addressOf(tag);
  if (!address)
    return {
      problem: 'This code has no iframe with an address in it. Paste the page’s own address instead.',
    };

  const attributes = attributesOf(tag, OURS);
  const type = tag.getAttribute('type') ?? sourceOf(tag).getAttribute('type');
  delete attributes.type;
  // Any other type is that of a page or a plug-in.
  if (/^\s*application\/pdf/i.test(type)) attributes.type = type.trim();
  const { url, problem } = readAddress(address);
  if (problem) return { problem };
  const notes = another ? ['The code holds more than one embed. This is the first.'] : [];
  const form = sourceOf(tag) !== tag && { markup: 'wrapped' };
  const sized = tag.matches('frame-embed') ? attributes : keepingShape(url, attributes);
  return { url, attributes: sized, notes, ...form, ...extrasOf(tag) };
}
