/** Calls `action` once the calls have paused. */
export function debounce(action, pause = 400) {
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, pause);
  };
}
