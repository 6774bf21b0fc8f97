import { givenScrolling } from '../../host/frame/build-frame.js';
import type { LoadFacts } from '../../host/loading/context.js';

/** The element is only as large as its button. `:defined` outweighs the rules that size an inline frame. */
export const TRIGGER_BOX = ':host(:defined) { all: unset; display: inline-block; max-width: 100% }';

/** Until a page reports its height. The dialog's styles choose it, as 400px would waste most of the window. */
export const UNSIZED_HEIGHT = 'var(--unsized-height)';

/** Only a PDF is known to have no height of its own. */
export const isPdf = ({ request }: LoadFacts): boolean => request.defaults?.resize === 'none';

/** A PDF, and a page with a fixed shape, get the largest dialog that the window has room for. */
function usualWidth(load: LoadFacts): string | undefined {
  if (load.host.mode !== 'dialog') return undefined;
  const ratio = load.setting('aspectRatio');
  if (ratio) return `min(1024px, (100dvh - 112px) * ${ratio})`;
  return isPdf(load) ? '896px' : undefined;
}

/** The size attributes describe the dialog. */
export function dialogSizes(load: LoadFacts): string {
  const width = load.setting('width');
  const sizes = {
    width: (width === '100%' ? usualWidth(load) : width) ?? 'initial',
    'min-width': load.setting('minWidth') ?? '0px',
    'max-width': load.setting('maxWidth') ?? '100%',
    'min-height': load.setting('minHeight') ?? '0px',
    'max-height': load.setting('maxHeight') ?? 'none',
    'unsized-height': isPdf(load) ? '100dvh' : '640px',
  };
  const declarations = Object.entries(sizes).map(([name, value]) => `--${name}: ${value};`);
  return `dialog { ${declarations.join(' ')} }`;
}

/** Embed codes come with `scrolling="no"`, which would put the end of a tall page out of reach. Our box scrolls instead. */
export function scrollingRule(load: LoadFacts): string {
  // The element turns scrolling off by itself only for as long as the page fits.
  const isOurs = !givenScrolling(load) && load.contributed.fit?.().whole;
  const isOff = ['no', 'off', 'noscroll'].includes(load.setting('scrolling') ?? '');
  if (!load.frame || isOurs || !isOff) return '';
  return ':is(dialog .stage, .stage[popover]):has(.viewport) { grid-template-rows: 1fr auto; overflow: hidden auto }';
}
