const STEP = 20;

/** Each scrolls so many pixels down, starting at a point of the host's window. */
export const gestures = {
  wheel: (page, x, y, distance) =>
    page.mainFrame().client.send('Input.synthesizeScrollGesture', {
      x,
      y,
      yDistance: -distance,
      speed: 1200,
      gestureSourceType: 'mouse',
    }),

  // Headless Chromium scrolls nothing for a synthesized touch gesture, but does for single touches.
  async touch(page, x, y, distance) {
    const finger = await page.touchscreen.touchStart(x, y);
    for (let moved = STEP; moved <= distance; moved += STEP) await finger.move(x, y - moved);
    await finger.end();
  },
};
