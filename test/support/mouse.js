import { sendMouse } from '@web/test-runner-commands';
import { repeatIfStray } from './stray-clicks.js';

/** A real click at a point of the window. A framed page that is there gets it once. */
export const clickAt = (x, y) =>
  repeatIfStray(
    (script) => script(),
    () => sendMouse({ type: 'click', position: [Math.round(x), Math.round(y)] }),
  );
