/** What the host asks of a page. Empty values undo it. */
export interface Look {
  css: string;
  target: string;
}

/** Runs in the child script, and in the host for a same-origin page. Returns the function that applies a look. */
export function createRestyler(view: typeof globalThis): (look: Look) => void {
  // An adopted sheet passes the page's `style-src`, and a framework that hydrates the page does not see it.
  const sheet = new view.CSSStyleSheet();
  let target = '';
  view.document.adoptedStyleSheets.push(sheet);
  view.addEventListener(
    'click',
    (event) => {
      const clicked = event.composedPath()[0] as Partial<Element>;
      if (target)
        clicked.closest?.('[href]:not([href^="#"],[href^="javascript:"])')?.setAttribute('target', target);
    },
    true,
  );
  return (look) => {
    sheet.replaceSync(look.css);
    target = look.target;
  };
}
