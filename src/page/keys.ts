// A key that is pressed in a frame never reaches the host. This runs in the child script, or in a same-origin host.
import type { KeyMessage, KeyPress, Shortcut } from '../shared/protocol.js';
import { hasOwnLayer } from './own-layer.js';

/** Any other key is typing, which a host must not hear. */
export const mayForward = ({ key, ctrlKey, altKey, metaKey }: Shortcut): boolean =>
  ctrlKey || altKey || metaKey || /^(escape|f\d\d?)$/.test(key);

export function isShortcut(press: KeyPress, shortcut: Shortcut): boolean {
  const { key } = shortcut;
  const typed = press.key.toLowerCase();
  // A Russian layout, or Option on a Mac, gives another letter. Shift, or a French layout, gives a sign for a digit.
  const isAtItsPlace =
    press.code === `Digit${key}` || (press.code === `Key${key.toUpperCase()}` && !/^[ -~]$/.test(typed));
  // Which signs take Shift depends on the layout.
  const isSign = /^[^\p{L}\d ]$/u.test(key);
  return (
    mayForward(shortcut) &&
    (typed === key || isAtItsPlace) &&
    (['ctrlKey', 'altKey', 'metaKey'] as const).every((modifier) => press[modifier] === shortcut[modifier]) &&
    (press.shiftKey === shortcut.shiftKey || (isSign && press.shiftKey))
  );
}

export function pressOf({
  key,
  code,
  keyCode,
  repeat,
  ctrlKey,
  altKey,
  metaKey,
  shiftKey,
}: KeyPress): KeyPress {
  return { key, code, keyCode, repeat, ctrlKey, altKey, metaKey, shiftKey };
}

/** Sends each of the shortcuts that the page leaves unhandled, and its release. */
export function forwardKeys(
  view: Window,
  shortcuts: () => Shortcut[],
  send: (message: KeyMessage) => void,
  signal?: AbortSignal,
): void {
  const held = new Map<string, KeyPress>();

  function isWanted(event: KeyboardEvent): boolean {
    // Autofill fires a `keydown` with no key. Windows reports AltGr, which types, as Control and Alt.
    if (!event.key || event.isComposing || (event.ctrlKey && event.getModifierState('AltGraph')))
      return false;
    if (!shortcuts().some((shortcut) => isShortcut(event, shortcut))) return false;
    return event.key !== 'Escape' || !hasOwnLayer(event, view.document);
  }

  function onPress(event: KeyboardEvent): void {
    if (!isWanted(event)) return;
    const forward = (arrived: Event): void => {
      if (arrived !== event || event.defaultPrevented) return;
      event.preventDefault();
      held.set(event.code, pressOf(event));
      send({ type: 'keydown', press: pressOf(event) });
    };
    // Added only now, it runs after all of the page's own listeners.
    view.addEventListener('keydown', forward, { once: true, signal });
  }

  function onRelease(event: KeyboardEvent): void {
    for (const [code, press] of held) {
      // On a Mac, a key that is released under Meta fires nothing.
      if (event.code !== code && event.key !== 'Meta') continue;
      held.delete(code);
      send({ type: 'keyup', press: { ...press, repeat: false } });
    }
  }

  view.addEventListener('keydown', onPress, { capture: true, signal });
  view.addEventListener('keyup', onRelease, { capture: true, signal });
  // The release goes to whatever has the focus by then.
  view.addEventListener('blur', () => held.clear(), { signal });
}
