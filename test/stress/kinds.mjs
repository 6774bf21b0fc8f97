import { makePdf } from '../features/pdf/documents.mjs';

export const LANGUAGES = ['de', 'es', 'fr', 'it', 'ja', 'nl', 'pl', 'pt'];

/** The attributes of one embed of each kind. Between them they use every chunk. */
export async function everyKind({ serve, HOST }, languages = LANGUAGES) {
  const body = '<body style="margin:0"><p id="a" style="margin:0;height:120px">Hello</p>';
  const connect = `<script>frameEmbed.connect({ allowedOrigins: '*', methods: { add: (a, b) => a + b } }).onViewport(() => {})</script>`;
  const child = serve(`<!doctype html><script src="/dist/child.js"></script>${connect}${body}`);
  const greeted = serve(
    `<!doctype html>${body}<script src="/node_modules/iframe-resizer/js/iframeResizer.contentWindow.js"></script>`,
  );
  const fixed = serve(
    `<!doctype html><script src="/dist/child.js"></script>${body}<p style="position:fixed;bottom:0">Bar</p>`,
  );
  const needsCookies = serve(
    `<!doctype html><script src="/dist/child.js" data-allowed-origins="*" data-cookies="required"></script>${body}`,
  );
  const same = serve(`<!doctype html>${body}`, HOST);
  const pdf = (await makePdf({})).toString('base64');
  const post = serve({ name: 'post', body: 'A post' });
  return {
    child: { src: child },
    'fixed box': { src: fixed },
    'same origin': { src: same, 'resize-options': '{"tolerance": 1}' },
    inline: { srcdoc: `${connect}${body}` },
    mail: { srcdoc: body, scripts: 'none', network: 'none', zoom: 'shrink' },
    greeted: { src: greeted, 'resize-protocol': 'iframe-resizer' },
    'pasted code': { src: child, marginwidth: '0' },
    lazy: { src: child, loading: 'lazy' },
    click: { src: child, loading: 'click' },
    consent: { src: child, consent: 'video' },
    dialog: { src: child, mode: 'dialog', open: '' },
    expandable: { src: child, expandable: '' },
    slow: { src: serve({ status: 204 }), timeout: '1' },
    ...Object.fromEntries(languages.map((lang) => [lang, { src: 'about:blank', lang }])),
    verify: { src: child, verify: '' },
    provider: { src: `${post}/@name/1`, provider: 'mastodon' },
    urls: { src: `${same}?host={host}`, params: 'a=1', 'sync-url': 'page' },
    restyled: { src: child, zoom: 'fit', 'content-width': '900', show: '#a' },
    portal: { src: child, 'forward-keys': 'F1', theme: 'color' },
    'no cookies': { src: needsCookies, sandbox: 'allow-scripts', timeout: '60000' },
    'PDF card': { src: `data:application/pdf;base64,${pdf}`, 'pdf-viewer': 'link' },
    'PDF.js': { src: serve({ name: 'a.pdf', base64: pdf }, HOST), 'pdf-viewer': 'pdfjs' },
  };
}

/** In the page: adds an embed, gets it past any prompt, and resolves with it once it has loaded or failed. */
export function defineEmbed() {
  window.embed = async (attributes) => {
    const el = document.createElement('frame-embed');
    for (const [name, value] of Object.entries({ timeout: '0', ...attributes })) el.setAttribute(name, value);
    document.body.prepend(el);
    while (!['loaded', 'error'].includes(el.status)) {
      await new Promise(requestAnimationFrame);
      el.activate();
      el.shadowRoot.querySelector('[part~=activate]')?.click();
    }
    await el.updateComplete;
    return el;
  };
}
