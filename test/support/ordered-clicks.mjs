/**
 * Makes each click wait for its press before it lets go. Puppeteer sends both at once, and Chromium may answer the
 * release first when frames move. Puppeteer then takes the button to be down for good, and refuses every later click.
 */
export function orderClicks({ mouse }) {
  const click = mouse.click.bind(mouse);
  mouse.click = (x, y, options) => click(x, y, { delay: 0, ...options });
}
