// Chromium routes a click by where it last drew each frame. Just after a cross-site frame has appeared or changed its
// size, the host gets the click instead, on the `iframe` itself, and the page gets nothing. A plain iframe is no different.

const MOST_TRIES = 50;

function watch() {
  self.clickStrayed = false;
  self.noteStrayClick ??= (event) => (self.clickStrayed = event.composedPath()[0].localName === 'iframe');
  addEventListener('mousedown', self.noteStrayClick, true);
}

/**
 * Repeats `click` for as long as the host gets it in a frame's place, and tells `report` if it had to. A click that
 * lands on something in front of the frame is not repeated. `inHost` runs a function in the host page.
 */
export async function repeatIfStray({ click, inHost, report }) {
  for (let strays = 0; strays < MOST_TRIES; strays++) {
    await inHost(watch);
    await click();
    if (await inHost(() => self.clickStrayed)) continue;
    if (strays) await report(`clicked ${strays + 1} times, as the host got the click in its frame's place`);
    return;
  }
  throw new Error(`The host got all ${MOST_TRIES} clicks that were meant for its frame.`);
}
