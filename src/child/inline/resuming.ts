// Once a script or a style sheet no longer blocks it, Firefox's parser takes a few tasks to go on with what was written
// meanwhile. It would parse a part that is written just then ahead of that.

/** Milliseconds. A parser that has reached no script in that time has caught up, or is blocked again. */
const QUIET_TIME = 30;

/** Returns a function that passes each part to `write`, in order, and not while the parser resumes. */
export function holdWhileResuming<Part>(write: (part: Part) => void): (part: Part) => void {
  if (!navigator.userAgent.includes('Firefox/')) return write;
  const held: Part[] = [];
  let timer: number | undefined;

  function release(): void {
    timer = undefined;
    for (const part of held.splice(0)) write(part);
  }

  function hold(): void {
    const { length } = document.scripts;
    clearTimeout(timer);
    timer = setTimeout(() => (document.scripts.length === length ? release() : hold()), QUIET_TIME);
  }

  const onArrival = ({ target }: Event): void => {
    if ((target as Element).matches?.('script, link, style')) hold();
  };
  for (const type of ['load', 'error']) document.addEventListener(type, onArrival, true);
  return (part) => (timer === undefined ? write(part) : void held.push(part));
}
