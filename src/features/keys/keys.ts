import type { CompanionContext } from '../../host/loading/context.js';
import { warnOnce } from '../../host/warn.js';
import { forwardKeys, isShortcut, pressOf } from '../../page/keys.js';
import type { KeyMessage, Shortcut } from '../../shared/protocol.js';
import { parseShortcuts } from './parse.js';

const isApple = (): boolean => /^(Mac|iP)/.test(navigator.platform);

/** Fires the shortcuts of `forward-keys` on the element, when they are pressed in its page. */
export default function hearShortcuts(load: CompanionContext): void {
  const { host, signal } = load;
  const held = new Set<string>();
  let list: string | undefined;
  let shortcuts: Shortcut[] = [];
  let watched: Document | undefined;

  function tellChild(): void {
    // A page that the host can read is watched directly.
    if (load.child?.open && !load.frame!.contentDocument) load.child.send({ type: 'keys', shortcuts });
  }

  function readList(): void {
    const latest = String(host.forwardKeys ?? '');
    if (latest === list) return;
    list = latest;
    const parsed = parseShortcuts(list, isApple());
    shortcuts = parsed.shortcuts;
    for (const entry of parsed.refused) {
      const remedy = 'List Escape, a function key, or a key with Mod, Control, Alt or Meta.';
      warnOnce(host, `"${entry}" in "forward-keys" is ignored. ${remedy}`);
    }
    tellChild();
  }

  /** The page chooses what it sends, and a key goes only to one that has the focus. */
  function isGenuine({ type, press }: KeyMessage): boolean {
    if (typeof press?.key !== 'string') return false;
    if (!shortcuts.some((shortcut) => isShortcut(press, shortcut))) return false;
    return type === 'keyup' ? held.delete(press.code) : load.reader!.hasFocus;
  }

  function fire(message: KeyMessage): void {
    if (!isGenuine(message)) return;
    const { type, press } = message;
    if (type === 'keydown') held.add(press.code);
    const init = { ...pressOf(press), which: press.keyCode, bubbles: true, composed: true, cancelable: true };
    const isUnhandled = host.dispatchEvent(new KeyboardEvent(type, init));
    // The page has cancelled the key, which would have closed its dialog.
    if (isUnhandled && type === 'keydown' && press.key === 'Escape') host.open = false;
  }

  function watchPage(): void {
    const page = load.frame!.contentDocument;
    if (!page || page === watched) return;
    watched = page;
    forwardKeys(page.defaultView!, () => shortcuts, fire, signal);
  }

  load.on('update', readList);
  load.on('document', watchPage);
  load.on('child', (message) => {
    if (message.type === 'open') tellChild();
    if (message.type === 'keydown' || message.type === 'keyup') fire(message);
  });
  readList();
  if (load.documents) watchPage();
}
