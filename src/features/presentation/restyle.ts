import { holdsPlaceholder } from '../../host/frame/placeholder.js';
import type { LoadFacts } from '../../host/loading/context.js';
import { warnOnce } from '../../host/warn.js';
import { PATIENCE, createCurtain } from './curtain.js';
import { restyleCss } from './restyle-css.js';
import { themeCss } from './theme-css.js';
import { watchStyles } from './watch-styles.js';
import { type Look, createRestyler } from '../../page/restyler.js';

const OUT_OF_REACH =
  '"show", "hide", "frame-css", "link-target" and "theme" need a same-origin page, or one whose child script lists this host in allowedOrigins.';

/** Applies `show`, `hide`, `frame-css`, `link-target` and `theme` to each document that the frame shows. */
export function restyleDocuments(load: LoadFacts): void {
  const { host } = load;
  const warn = (message: string): void => warnOnce(host, message);
  const curtain = createCurtain(load);
  const restylers = new WeakMap<Document, (look: Look) => void>();
  let settings = '';
  let look: Look = { css: '', target: '' };
  /** The part of the look that may hide or move things. A page without the child script does not wait for a theme. */
  let layoutCss = '';
  let watchesStyles = false;
  let nextFrame = 0;
  let complaint: number | undefined;
  /** Greetings from a child script, less documents loaded. Below zero, a new page has yet to greet. */
  let greetings = 0;

  /** The frame's document, if the host can reach into it. A new frame starts with a blank one. */
  function ownDocument() {
    const page = load.frame?.contentDocument;
    return page && (!holdsPlaceholder(load) || load.documents) ? page : undefined;
  }

  function restyleDirectly(page: Document) {
    if (!restylers.has(page)) {
      restylers.set(page, createRestyler(page.defaultView!));
      page.defaultView!.addEventListener('pagehide', ({ persisted }) => persisted || awaitDocument(page));
    }
    restylers.get(page)!(look);
    curtain.open();
  }

  function apply() {
    const page = ownDocument();
    clearTimeout(complaint);
    if (page) restyleDirectly(page);
    else if (load.child?.open) load.child.send({ type: 'style', ...look });
    else if (load.documents && (look.css || look.target)) {
      complaint = setTimeout(() => warnOnce(host, OUT_OF_REACH), PATIENCE);
    }
  }

  /** No event tells that a same-origin document has been parsed, and its `load` may be long in coming. */
  function awaitDocument(previous?: Document) {
    if (load.signal.aborted) return;
    if (layoutCss || (look.css && !previous)) curtain.close();
    const poll = () => {
      const page = ownDocument();
      if (page && page !== previous && page.readyState !== 'loading') apply();
      else if (load.frame?.contentDocument && !load.error) nextFrame = requestAnimationFrame(poll);
    };
    cancelAnimationFrame(nextFrame);
    if (previous || load.origin === origin) nextFrame = requestAnimationFrame(poll);
  }

  function readTheme(): string {
    if (!host.theme || !load.frame) return '';
    if (!watchesStyles) watchStyles(host, readSettings, load.signal);
    watchesStyles = true;
    return themeCss(String(host.theme), getComputedStyle(host), warn);
  }

  function readSettings() {
    const theme = readTheme();
    const optionsCss = load.contributed.pageCss?.() ?? '';
    const latest = JSON.stringify([host.show, host.hide, host.frameCss, host.linkTarget, optionsCss, theme]);
    if (settings === latest) return;
    settings = latest;
    layoutCss = optionsCss + restyleCss(host, warn);
    // The author's own CSS may be left open at its end.
    look = { css: theme + layoutCss, target: host.linkTarget ?? '' };
    apply();
  }

  load.on('frame', () => {
    readSettings();
    awaitDocument();
  });
  load.on('update', readSettings);
  load.on('document', () => {
    cancelAnimationFrame(nextFrame);
    // In WebKit a page's `load` can overtake both its greeting and the last page's goodbye.
    if (--greetings < 0 && layoutCss && load.child?.open) curtain.close();
    apply();
  });
  load.on('child', ({ type }) => {
    if (type === 'hello') greetings++;
    if (type === 'styled') greetings = Math.max(greetings, 0);
    if (type === 'open') apply();
    else if (type === 'styled') curtain.open();
    else if (type === 'hello' && look.css && !ownDocument()) curtain.close();
    else if (type === 'bye' && layoutCss && !ownDocument()) curtain.close();
  });
  load.onEnd(() => {
    cancelAnimationFrame(nextFrame);
    clearTimeout(complaint);
  });
  readSettings();
}
