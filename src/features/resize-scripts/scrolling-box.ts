import { givenScrolling } from '../../host/frame/build-frame.js';
import type { CompanionContext } from '../../host/loading/context.js';
import { newSheet } from '../../host/view/sheets.js';

/** The frame keeps the height of its page, whatever limits the element. `:host` outweighs the rules of a dialog. */
const SCROLLING_BOX =
  '@media screen { :host .stage:has(.viewport) { grid-template-rows: 1fr auto; overflow: hidden auto } }';

/** Has our box scroll in place of a page that cannot, unless the author has turned scrolling off. */
export function scrollBoxInstead(load: CompanionContext): void {
  const { host } = load;
  const sheet = newSheet(host.ownerDocument, '');
  const sheets = host.shadowRoot!.adoptedStyleSheets;
  let scrolls = false;

  function update(): void {
    const wanted = !['no', 'off', 'noscroll'].includes(givenScrolling(load) ?? '');
    if (wanted === scrolls) return;
    scrolls = wanted;
    sheet.replaceSync(wanted ? SCROLLING_BOX : '');
  }

  update();
  sheets.push(sheet);
  load.on('update', update);
  load.onEnd(() => sheets.includes(sheet) && sheets.splice(sheets.indexOf(sheet), 1));
}
