// What only some pages need: those that lean on their viewport, and those in a dialog.
export { PageWindow } from '../page/scrolling/page-window.js';
export { serveDialog } from './dialog.js';
