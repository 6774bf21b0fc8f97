// Turns the form's values into a snippet. No DOM.

// Brackets too: WordPress expands a [shortcode] even inside an attribute.
const ESCAPES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '[': '&#91;', ']': '&#93;' };
const escape = (text) => text.replace(/[&<>"[\]]/g, (character) => ESCAPES[character]);

/** Those of an old embed code's attributes that have a field in the form. */
const IN_FORM = ['title', 'width', 'height', 'resize', 'aspect-ratio', 'loading', 'consent', 'verify'];

/** The form's values for an old embed code's attributes. */
export function formValuesFor({ title = '', width = '', height = '', resize, loading = '', ...rest }) {
  const shape = rest['aspect-ratio'] ?? '';
  return {
    title,
    width: width === '100%' ? '' : width,
    height,
    shape,
    size: shape ? 'shape' : resize === 'none' ? 'fixed' : 'auto',
    loading:
      'consent' in rest ? 'consent' : /^(lazy|click)$/i.test(loading) ? loading.toLowerCase() : 'eager',
    verify: 'verify' in rest,
  };
}

/** The element's attributes, in the order in which they are printed. */
export function attributesFor(
  { url, attributes: pasted },
  { title, size, width, height, shape, loading, verify },
) {
  const chosen = {
    src: url,
    title: title.trim() || `Content from ${new URL(url).hostname}`,
    width: width.trim() || null,
    height: (size !== 'shape' && height.trim()) || null,
    resize: size === 'fixed' ? 'none' : /^(width|both)$/.test(pasted.resize) ? pasted.resize : null,
    'aspect-ratio': size === 'shape' ? shape.trim() || '16:9' : null,
    loading: loading === 'lazy' || loading === 'click' ? loading : null,
    consent: loading === 'consent' ? (pasted.consent ?? '') : null,
    verify: verify ? '' : null,
  };
  return Object.fromEntries([
    ...Object.entries(chosen).filter(([, value]) => value !== null),
    ...Object.entries(pasted).filter(([name]) => !IN_FORM.includes(name)),
  ]);
}

/** The address of one of our files, in the folder that the site's owner named. */
export function fileIn(folder, file) {
  const path = folder.trim().replace(/\/?(frame-embed\.js)?$/, '');
  return `${folder.trim() ? path : '/frame-embed'}/${file}`;
}

export const scriptTag = (src, type) =>
  `<script ${type ? `type="${type}" ` : ''}src="${escape(src)}"></script>`;

/**
 * The tag is on one line: WordPress's classic editor turns line breaks into markup. The div keeps a link that
 * has lost its tag in the theme's column.
 */
export function snippetFor(attributes, folder) {
  const printed = Object.entries(attributes).map(([name, value]) =>
    value ? `${name}="${escape(value.replace(/\s+/g, ' '))}"` : name,
  );
  const link = `<a href="${escape(attributes.src)}">${escape(attributes.title)}</a>`;
  const script = scriptTag(fileIn(folder, 'frame-embed.js'), 'module');
  return `${script}\n<div><frame-embed ${printed.join(' ')}>${link}</frame-embed></div>`;
}
