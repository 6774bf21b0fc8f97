import { mayForward } from '../../page/keys.js';
import type { Shortcut } from '../../shared/protocol.js';

type Modifier = Exclude<keyof Shortcut, 'key'>;

const MODIFIERS = new Map<string, Modifier>([
  ['control', 'ctrlKey'],
  ['ctrl', 'ctrlKey'],
  ['alt', 'altKey'],
  ['option', 'altKey'],
  ['meta', 'metaKey'],
  ['command', 'metaKey'],
  ['cmd', 'metaKey'],
  ['shift', 'shiftKey'],
]);

const ALIASES = new Map([
  ['esc', 'escape'],
  ['return', 'enter'],
  ['del', 'delete'],
  ['space', ' '],
  ['plus', '+'],
  ['comma', ','],
  ...['up', 'down', 'left', 'right'].map((side) => [side, `arrow${side}`] as const),
]);

const NAMED_KEYS = [...ALIASES.values(), 'tab', 'backspace', 'insert', 'home', 'end', 'pageup', 'pagedown'];

/** Modifiers and then a key, which may itself be a plus or a comma; or else whatever stands between separators. */
const ENTRY = /(?:\w+\s*\+\s*|\w+-)+(?:[^\s,+]+|[,+])|[^\s,]+/g;

const isKey = (key: string): boolean =>
  [...key].length === 1 || NAMED_KEYS.includes(key) || /^f([1-9]|1\d|2[0-4])$/.test(key);

function readEntry(entry: string, mod: Modifier): Shortcut | undefined {
  const names = entry
    .toLowerCase()
    .replace(/\s/g, '')
    .split(/(?<=\w)[+-](?=.)/);
  const name = names.pop()!;
  const key = ALIASES.get(name) ?? name;
  const shortcut = { key, ctrlKey: false, altKey: false, metaKey: false, shiftKey: false };
  for (const written of names) {
    const modifier = written === 'mod' ? mod : MODIFIERS.get(written);
    if (!modifier) return undefined;
    shortcut[modifier] = true;
  }
  return isKey(key) && mayForward(shortcut) ? shortcut : undefined;
}

/** Reads a list such as `Mod+K, F1`. `refused` holds the entries that name no key, or one that is typing. */
export function parseShortcuts(list: string, isApple: boolean): { shortcuts: Shortcut[]; refused: string[] } {
  const shortcuts: Shortcut[] = [];
  const refused: string[] = [];
  for (const entry of list.match(ENTRY) ?? []) {
    const shortcut = readEntry(entry, isApple ? 'metaKey' : 'ctrlKey');
    if (shortcut) shortcuts.push(shortcut);
    else refused.push(entry);
  }
  return { shortcuts, refused };
}
