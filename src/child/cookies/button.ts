import { wordsIn } from './words.js';

/** An adopted sheet passes the page's `style-src`, and what is important in it beats the page's own rules. */
const STYLES = `:host{all:initial!important;display:block!important;position:relative!important;z-index:2147483647!important}
div{display:flex;flex-wrap:wrap;align-items:center;gap:8px 12px;padding:10px 16px;border-bottom:1px solid #767676;background:#fff;color:#111;font:15px system-ui,sans-serif}
button{min-height:40px;padding:0 18px;border:1px solid;border-radius:8px;background:#111;color:#fff;font:inherit;font-weight:600;outline-offset:2px;cursor:pointer}`;

/** Shows a button above the page until a press on it has brought storage access, which only a press can. */
export function askForAccess(): Promise<void> {
  const { lang, allow, refused } = wordsIn(document.documentElement.lang, navigator.language);
  const holder = document.createElement('frame-embed-cookies');
  const bar = Object.assign(document.createElement('div'), { lang });
  const button = Object.assign(document.createElement('button'), { textContent: allow });
  const status = document.createElement('span');
  status.setAttribute('role', 'status');
  bar.append(button, status);

  const root = holder.attachShadow({ mode: 'open' });
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  root.adoptedStyleSheets = [sheet];
  root.append(bar);
  // Outside the body, it is no part of the page's layout, nor of what a framework renders.
  document.documentElement.insertBefore(holder, document.body);

  return new Promise((resolve) => {
    button.onclick = async () => {
      status.textContent = '';
      try {
        // eslint-disable-next-line project/supported-apis -- The button is shown only where this exists.
        await document.requestStorageAccess();
        holder.remove();
        resolve();
      } catch {
        status.textContent = refused;
      }
    };
  });
}
