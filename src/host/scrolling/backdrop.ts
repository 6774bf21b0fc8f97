import type { LoadFacts } from '../loading/context.js';

/** A browser paints a frame opaque when its colour scheme is not its page's. Taking the page's lets the host show through. */
export function createBackdrop({ styledFrame, viewport }: LoadFacts): {
  follow(clear: boolean): void;
  reset(): void;
} {
  const { style } = styledFrame!;
  /** A page that restyles itself for the light scheme would go to and fro. */
  let tried = false;
  const hostMayBeDark = (): boolean =>
    getComputedStyle(viewport).colorScheme.includes('dark') ||
    !!document.querySelector('meta[name=color-scheme][content*=dark]');
  return {
    follow(clear) {
      if (!clear) style.colorScheme = '';
      else if (!tried && hostMayBeDark()) style.colorScheme = 'light';
      tried ||= !!style.colorScheme;
    },
    reset() {
      style.colorScheme = '';
      tried = false;
    },
  };
}
