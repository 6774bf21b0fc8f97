// `document.open()` removes every listener from the window and the document, ours too.

type Arguments = Parameters<EventTarget['addEventListener']>;

const noted: [EventTarget, Arguments][] = [];

/** Notes each listener that is added from now on. Call `outlastRewrites` before any other script runs. */
export function noteListeners(): void {
  for (const target of [window, document] as EventTarget[]) {
    target.addEventListener = (...parts: Arguments) => {
      noted.push([target, parts]);
      EventTarget.prototype.addEventListener.apply(target, parts);
    };
  }
}

/** Adds the noted listeners again after each rewrite. `onRewrite` hears of each new root. */
export function outlastRewrites(onRewrite: () => void): void {
  for (const target of [window, document]) Reflect.deleteProperty(target, 'addEventListener');
  // A listener that is still there is not added twice.
  const restore = (): void => {
    for (const [target, parts] of noted) EventTarget.prototype.addEventListener.apply(target, parts);
  };

  const { open } = document;
  document.open = ((...parts: []) => {
    const result: unknown = Reflect.apply(open, document, parts);
    // A script that is written next runs before any observer.
    restore();
    return result;
  }) as typeof open;

  // `document.write()` can open the document too.
  let root = document.documentElement;
  new MutationObserver(() => {
    if (!document.documentElement || document.documentElement === root) return;
    root = document.documentElement;
    // What listens for the new root must come ahead of what listened for the old.
    for (const [target, parts] of noted) target.removeEventListener(...parts);
    onRewrite();
    restore();
  }).observe(document, { childList: true });
}
