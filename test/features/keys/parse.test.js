import { parseShortcuts } from '../../../src/features/keys/parse.ts';
import { isShortcut } from '../../../src/page/keys.ts';
import { expect } from '../../support/browser.js';

const MODIFIERS = ['ctrl', 'alt', 'meta', 'shift'];
const spell = (shortcut) => [...MODIFIERS.filter((name) => shortcut[`${name}Key`]), shortcut.key].join(' ');

describe('a list of shortcuts', () => {
  for (const [list, expected] of [
    ['Mod+K, F1', ['ctrl k', 'f1']],
    [' mod + shift + p ,ESC', ['ctrl shift p', 'escape']],
    ['Ctrl-K Cmd+Enter\nOption+Left', ['ctrl k', 'meta enter', 'alt arrowleft']],
    ['Mod+,, Mod++, Mod+-, Mod+/,F12', ['ctrl ,', 'ctrl +', 'ctrl -', 'ctrl /', 'f12']],
    ['Control+Space, Shift+F6, Alt+ö,', ['ctrl  ', 'shift f6', 'alt ö']],
  ]) {
    it(`reads ${JSON.stringify(list)}`, () => {
      const { shortcuts, refused } = parseShortcuts(list, false);
      expect([shortcuts.map(spell), refused]).to.eql([expected, []]);
    });
  }

  it("takes Mod for Meta on Apple's systems", () => {
    expect(parseShortcuts('Mod+K', true).shortcuts.map(spell)).to.eql(['meta k']);
  });

  it('refuses typing, and what names no key', () => {
    const refused = [
      'a',
      'Shift+A',
      'Enter',
      'Tab',
      '/',
      'F',
      'F25',
      'Mod',
      'Mod+Shift',
      'Hyper+K',
      'Ctrl+Kk',
      'Mod+',
    ];
    expect(parseShortcuts(refused.join(' '), false)).to.eql({ shortcuts: [], refused });
  });
});

describe('a key press', () => {
  for (const [list, key, code, held, expected, why] of [
    ['Ctrl+K', 'K', 'KeyK', ['ctrl'], true, 'under Caps Lock'],
    ['Ctrl+K', 'K', 'KeyK', ['ctrl', 'shift'], false, 'with Shift too'],
    ['Ctrl+K', 'л', 'KeyK', ['ctrl'], true, 'on a Russian layout'],
    ['Ctrl+K', 't', 'KeyK', ['ctrl'], false, 'for another letter at its place on Dvorak'],
    ['Alt+K', '˚', 'KeyK', ['alt'], true, 'on a Mac'],
    ['Ctrl+1', '&', 'Digit1', ['ctrl'], true, 'on a French layout'],
    ['Ctrl+/', '/', 'Digit7', ['ctrl', 'shift'], true, 'where the sign takes Shift'],
    ['F1', 'F1', 'F1', ['alt'], false, 'with Alt'],
  ]) {
    it(`${expected ? 'is' : 'is not'} ${list} ${why}`, () => {
      const modifiers = Object.fromEntries(MODIFIERS.map((name) => [`${name}Key`, held.includes(name)]));
      const [shortcut] = parseShortcuts(list, false).shortcuts;
      expect(isShortcut({ key, code, ...modifiers }, shortcut)).to.equal(expected);
    });
  }

  it('is never a plain letter, even if a host asks for it', () => {
    const letter = { key: 'a', code: 'KeyA', ctrlKey: false, altKey: false, metaKey: false, shiftKey: false };
    expect(isShortcut(letter, letter)).to.equal(false);
  });
});
