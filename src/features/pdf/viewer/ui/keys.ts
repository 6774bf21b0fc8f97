export type Command =
  | 'search'
  | 'nextMatch'
  | 'previousMatch'
  | 'print'
  | 'download'
  | 'escape'
  | 'zoomIn'
  | 'zoomOut'
  | 'fit'
  | 'rotate'
  | 'rotateBack'
  | 'pageDown'
  | 'pageUp'
  | 'first'
  | 'last';

type Keystroke = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

/** Ctrl with + and - stays the browser's own zoom. */
const WITH_CONTROL = new Map<string, Command>([
  ['f', 'search'],
  ['g', 'nextMatch'],
  ['p', 'print'],
  ['s', 'download'],
]);

const PLAIN = new Map<string, Command>([
  ['+', 'zoomIn'],
  ['=', 'zoomIn'],
  ['-', 'zoomOut'],
  ['0', 'fit'],
  ['r', 'rotate'],
  ['R', 'rotateBack'],
  ['PageDown', 'pageDown'],
  ['PageUp', 'pageUp'],
  ['Home', 'first'],
  ['End', 'last'],
]);

/** What a key asks of the viewer. `isTaken` means that it was pressed where plain keys mean something else. */
export function commandFor(stroke: Keystroke, isTaken: boolean): Command | undefined {
  const { key, code, ctrlKey, metaKey, altKey, shiftKey } = stroke;
  if (altKey) return undefined;
  if (key === 'Escape') return 'escape';
  if (!ctrlKey && !metaKey) return isTaken ? undefined : PLAIN.get(key);
  // On a Cyrillic or Greek keyboard, shortcuts go by the key's place.
  const isOtherAlphabet = key.length === 1 && key.charCodeAt(0) > 127;
  const letter = isOtherAlphabet ? code.replace('Key', '') : key;
  const command = WITH_CONTROL.get(letter.toLowerCase());
  if (!shiftKey) return command;
  return command === 'nextMatch' ? 'previousMatch' : undefined;
}
