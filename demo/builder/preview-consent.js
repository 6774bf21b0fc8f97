// The preview's own record of consent. It stores nothing, and knows nothing of what the site's demos have stored.
import { consent } from '../../dist/frame-embed.js';
import { create } from '../site/dom.js';
import { REVOKE_TEXT } from './snippet.js';

const granted = new Set();
let announce;
let button;

function changed() {
  if (button) button.hidden = !(granted.size || button.matches(':focus'));
  announce?.();
}

consent.use({
  has: (group) => granted.has(group),
  request(group) {
    granted.add(group);
    changed();
  },
  subscribe: (listener) => (announce = listener),
});

export function forgetGrants() {
  granted.clear();
  changed();
}

/** The snippet's button, for the one embed that the preview has. */
export function revokeButton() {
  button = create('button', { type: 'button', hidden: true, onclick: forgetGrants }, REVOKE_TEXT);
  return button;
}
