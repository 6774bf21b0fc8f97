// Chromium routes a click by where it last drew each frame. Just after a cross-site frame has appeared or changed its
// size, the host gets the click instead, on the `iframe` itself, and the page gets nothing. A plain iframe is no different.

const MOST_TRIES = 50;

function watch() {
  self.clickStrayed = false;
  self.noteStrayClick ??= (event) => (self.clickStrayed = event.composedPath()[0].localName === 'iframe');
  addEventListener('mousedown', self.noteStrayClick, true);
}

/**
 * Repeats `click` for as long as the host gets it in a frame's place. A click that lands on something in front of the
 * frame is not repeated. `inHost` runs a function in the host page.
 */
export async function repeatIfStray(inHost, click) {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    await inHost(watch);
    await click();
    if (!(await inHost(() => self.clickStrayed))) return;
  }
  throw new Error(`The host got all ${MOST_TRIES} clicks that were meant for its frame.`);
}
