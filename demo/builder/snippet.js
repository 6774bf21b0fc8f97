// Turns the form's values into a snippet. No DOM.
import { banners } from './banners.js';
import { providerOf, requestedUrl } from './content.js';
import { fitted, unfitted } from './sizes.js';
import { shareAttributes } from './wrap.js';

// Brackets too: WordPress expands a [shortcode] even inside an attribute.
const ESCAPES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '[': '&#91;', ']': '&#93;' };
const escape = (text) => text.replace(/[&<>"[\]]/g, (character) => ESCAPES[character]);

/** Those of an old embed code's attributes that have a field in the form. */
const IN_FORM =
  'title width height resize aspect-ratio mode open expandable loading consent verify type'.split(' ');

/** Whether the page opens over the host, from a button. */
export const opensOver = (mode) => mode === 'dialog' || mode === 'drawer';

function modeOf(attributes) {
  const mode = attributes.mode?.toLowerCase();
  if (opensOver(mode)) return mode;
  return 'expandable' in attributes ? 'expandable' : 'inline';
}

/** The form's values for an old embed code's attributes. */
export function formValuesFor({ title = '', width = '', height = '', resize, loading = '', ...rest }) {
  const shape = rest['aspect-ratio'] ?? '';
  return {
    title,
    mode: modeOf(rest),
    open: 'open' in rest,
    width: width === '100%' ? '' : unfitted(width),
    height,
    shape,
    size: shape ? 'shape' : resize === 'none' ? 'fixed' : 'auto',
    loading:
      'consent' in rest ? 'consent' : /^(lazy|click)$/i.test(loading) ? loading.toLowerCase() : 'eager',
    group: rest.consent ?? '',
    verify: 'verify' in rest,
    pdf: 'type' in rest,
  };
}

function sizeAttributes({ mode, size, width, height, shape }, pasted) {
  return {
    // A dialog fits the viewport by itself.
    width: (opensOver(mode) ? width.trim() : fitted(width.trim())) || null,
    height: (size !== 'shape' && height.trim()) || null,
    resize: size === 'fixed' ? 'none' : /^(width|both)$/.test(pasted.resize) ? pasted.resize : null,
    'aspect-ratio': size === 'shape' ? shape.trim() || '16:9' : null,
  };
}

function modeAttributes({ mode, open }) {
  return {
    mode: opensOver(mode) ? mode : null,
    open: opensOver(mode) && open ? '' : null,
    expandable: mode === 'expandable' ? '' : null,
  };
}

function loadingAttributes({ mode, loading, banner, group = '' }) {
  // A dialog waits for its button anyway.
  const waits = !opensOver(mode) && (loading === 'lazy' || loading === 'click');
  // An empty group is the frame's host, which no banner has heard of.
  const consent = group.trim() || (banners.get(banner)?.group ?? '');
  return { loading: waits ? loading : null, consent: loading === 'consent' ? consent : null };
}

/** The element's attributes, in the order in which they are printed. */
export function attributesFor({ url, attributes: pasted }, values) {
  const chosen = {
    src: url,
    title: values.title.trim() || `Content from ${providerOf(url)}`,
    type: values.pdf ? 'application/pdf' : null,
    ...modeAttributes(values),
    ...sizeAttributes(values, pasted),
    ...loadingAttributes(values),
    verify: values.verify ? '' : null,
  };
  return Object.fromEntries([
    ...Object.entries(chosen).filter(([, value]) => value !== null),
    ...Object.entries(pasted).filter(([name]) => !IN_FORM.includes(name)),
  ]);
}

export const bannerTag = (banner) => `<meta name="frame-embed-consent" content="${escape(banner)}">`;

/** The address of one of our files, in the folder that the site's owner named. */
export function fileIn(folder, file) {
  return `${(folder.trim() || '/frame-embed/').replace(/\/?(frame-embed\.js)?$/, '')}/${file}`;
}

export const scriptTag = (src, type) =>
  `<script ${type ? `type="${type}" ` : ''}src="${escape(src)}"></script>`;

const print = (attributes) =>
  Object.entries(attributes)
    .map(([name, value]) => (value ? ` ${name}="${escape(value.replace(/\s+/g, ' '))}"` : ` ${name}`))
    .join('');

/** The group that "Always allow" grants. Without a name it is the host of the framed page. */
const groupOf = (attributes) => attributes.consent || requestedUrl(attributes).host;

export const REVOKE_TEXT = 'Withdraw consent';

/** The code of the inline script that works a page's "Withdraw consent" buttons. */
export function revokeCode(folder) {
  // An import takes `js/frame-embed.js` for a package's name.
  const file = fileIn(folder, 'frame-embed.js').replace(/^(?!\.{0,2}\/|https?:)/i, './');
  const literal = file.replace(
    /['\\<[\]\p{Cc}]/gu,
    (character) => `\\u{${character.charCodeAt(0).toString(16)}}`,
  );
  return `
  import { consent } from '${literal}';
  for (const button of document.querySelectorAll('button[data-revoke]')) {
    const group = button.dataset.revoke;
    const update = () => (button.hidden = !(consent.has(group) || button.matches(':focus')));
    button.onclick = () => consent.revoke(group);
    consent.subscribe(update);
    update();
  }
`;
}

/**
 * The tag is on one line: WordPress's classic editor turns line breaks into markup. The div keeps a link that
 * has lost its tag in the theme's column. `revokes` adds the button that takes "Always allow" back.
 */
export function snippetFor(attributes, folder, { buttonText, wraps, revokes } = {}) {
  const { element, frame } = wraps ? shareAttributes(attributes) : { element: attributes };
  const link = `<a href="${escape(attributes.src)}">${escape(attributes.title)}</a>`;
  const content = frame ? `<iframe${print(frame)}></iframe>` : link;
  const trigger = buttonText ? `<span slot="trigger">${escape(buttonText)}</span>` : '';
  const script = scriptTag(fileIn(folder, 'frame-embed.js'), 'module');
  const tag = `<frame-embed${print(element)}>${trigger}${content}</frame-embed>`;
  if (!revokes) return `${script}\n<div>${tag}</div>`;
  const button = `<button type="button" data-revoke="${escape(groupOf(attributes))}" hidden>${REVOKE_TEXT}</button>`;
  return `${script}\n<div>${tag}${button}</div>\n<script type="module">${revokeCode(folder)}</script>`;
}
