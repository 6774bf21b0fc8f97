// Inline HTML and wrapped iframes, as the rest of the host sees them. A vendor's tag always shows an address, and is
// built with adapters/widget/other-sources.ts in place of this file.
export { displayInlineHtml } from './inline/display.js';
export { prepareInlineHtml } from './inline/inline.js';
export { inlineDocument } from './inline/occupant.js';
export { takesHtml } from './inline/updates.js';
export { catchUp } from './wrapping/catch-up.js';
export { FrameLayout } from './wrapping/frame-layout.js';
export { Wrapper } from './wrapping/wrapper.js';
