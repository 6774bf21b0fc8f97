// No policy of its own keeps a document from navigating its frame, but its parent's `frame-src` does. So restricted
// HTML gets a parent: a blank frame that holds the policy, which the HTML inherits before any of it is parsed.
import { engine } from '../../host/browser-engine.js';
import { titleOf } from '../../host/frame/build-frame.js';
import type { Fence } from '../../host/frame/frame.js';
import type { LoadFacts } from '../../host/loading/context.js';
import { create } from '../../host/view/dom.js';

export interface FenceOptions {
  policies: string[];
  /** The HTML lies on its colour scheme's canvas, whatever is behind the element. */
  isOpaque: boolean;
  onViolation(event: SecurityPolicyViolationEvent): void;
}

/** Resolves with nothing where the host is sandboxed itself, and so cannot reach into a frame. */
export async function buildFence(load: LoadFacts, options: FenceOptions): Promise<Fence | undefined> {
  const { signal } = load;
  const element = create('iframe', {
    part: 'frame',
    title: titleOf(load),
    allow: load.setting('allow'),
    allowfullscreen: load.setting('allowFullscreen'),
  });
  let isInUse = false;
  load.onEnd(() => isInUse || element.remove());
  // Older Firefox replaces a frame's first document after its insertion.
  await new Promise<unknown>((resolve) => {
    element.addEventListener('load', resolve, { once: true });
    load.onEnd(() => resolve(undefined));
    load.viewport.append(element);
  });
  const blank = element.contentDocument;
  if (!blank) return undefined;
  if (engine === 'firefox') takeHostAddress(load, element, blank);

  for (const content of options.policies)
    blank.head.append(create('meta', { 'http-equiv': 'Content-Security-Policy', content }));
  blank.addEventListener('securitypolicyviolation', options.onViolation, { signal });
  blank.documentElement.style.overflow = 'hidden';
  passOnColorScheme(load, element, blank);
  load.on('update', () => (element.title = titleOf(load)));

  return {
    element,
    enclose(frame) {
      isInUse = true;
      frame.style.cssText = 'position:absolute;inset:0;width:100%;height:100%;border:0';
      // A browser paints the page's own canvas if its scheme is another, so this is right either way.
      if (options.isOpaque) frame.style.background = 'Canvas';
      standIn(element, frame, signal);
      blank.body.append(frame);
    },
  };
}

/** Under a blank frame, Firefox no longer knows what `'self'` means in the host's policy. Opening gives it the host's address. */
function takeHostAddress({ viewport, signal }: LoadFacts, element: HTMLIFrameElement, blank: Document): void {
  const hideOwnLoad = (event: Event): void => {
    if (event.target === element && event.isTrusted) event.stopImmediatePropagation();
  };
  viewport.addEventListener('load', hideOwnLoad, { capture: true, signal });
  blank.open();
  blank.close();
  // HTML with a referrer policy of its own would make Firefox send all of that address.
  if (blank.URL.startsWith('http')) blank.defaultView!.history.replaceState(null, '', `${location.origin}/`);
}

/** The host places and styles the outer frame, and through it talks to the page in the inner one. */
function standIn(outer: HTMLIFrameElement, inner: HTMLIFrameElement, signal: AbortSignal): void {
  Object.defineProperties(outer, {
    contentWindow: { get: () => inner.contentWindow },
    contentDocument: { get: () => inner.contentDocument },
    focus: { value: (options?: FocusOptions) => inner.focus(options) },
  });
  inner.addEventListener('load', () => outer.dispatchEvent(new Event('load')), { signal });
}

/** A browser paints a frame opaque when its document's colour scheme is not the frame's. */
function passOnColorScheme(load: LoadFacts, element: HTMLIFrameElement, blank: Document): void {
  const follow = (): void => {
    const { colorScheme } = getComputedStyle(element);
    const ofPage = document.querySelector<HTMLMetaElement>('meta[name=color-scheme]')?.content ?? '';
    blank.documentElement.style.colorScheme = colorScheme === 'normal' ? ofPage : colorScheme;
  };
  // Within a frame, this query follows the frame's own scheme.
  const isDark = blank.defaultView!.matchMedia('(prefers-color-scheme: dark)');
  isDark.addEventListener('change', follow, { signal: load.signal });
  follow();
}
