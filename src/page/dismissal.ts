// What a page in a dialog needs done from inside: by the child script, or by a host that can reach into it.
import { hasOwnLayer } from './own-layer.js';

/** A key pressed in a frame never reaches the host. This tells of each Escape that the page has no use for. */
export function onSpareEscape(view: Window, listener: () => void, signal?: AbortSignal): void {
  const check = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.isComposing || hasOwnLayer(event, view.document)) return;
    const field = event.composedPath()[0] as Partial<HTMLInputElement>;
    const { value } = field;
    // The page's own listeners come after this one. Many a search box is emptied by one.
    setTimeout(() => event.defaultPrevented || field.value !== value || listener());
  };
  view.addEventListener('keydown', check, { capture: true, signal });
}

/** Pauses video and audio, also in open shadow roots and in frames of the same origin. */
export function pauseMedia(root: ParentNode | null | undefined): void {
  for (const element of root?.querySelectorAll('*') ?? []) {
    if (element.matches('video,audio')) (element as HTMLMediaElement).pause();
    pauseMedia(element.shadowRoot ?? (element as HTMLIFrameElement).contentDocument);
  }
}
