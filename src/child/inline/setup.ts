// What must be done before the rest of the child script starts.
import { noteListeners } from './rewrites.js';

const tag = globalThis.document?.currentScript;

/** What the host wrote on the script's tag. */
export const told: DOMStringMap = { ...tag?.dataset };

export const isInlineHtml = !!(told.key && told.host);

if (isInlineHtml) {
  // The markup's own CSS could read the key and the nonce from the tag.
  tag!.remove();
  // The frame around restricted HTML only holds the policy. For its scripts as for ours, the parent is the host.
  if (told.fenced) Object.assign(window, { parent: parent.parent });
  noteListeners();
}
