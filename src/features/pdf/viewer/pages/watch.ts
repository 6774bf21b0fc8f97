// The changes around the pages that call for drawing them again.

export function watchSize(box: HTMLElement, onChange: () => void, signal: AbortSignal): void {
  let nextFrame: number;
  const observer = new ResizeObserver(() => {
    // A new zoom inside this callback would raise a ResizeObserver loop error in the host.
    cancelAnimationFrame(nextFrame);
    nextFrame = requestAnimationFrame(() => {
      if (!signal.aborted) onChange();
    });
  });
  observer.observe(box);
  signal.addEventListener('abort', () => observer.disconnect());
}

/** The density changes with the browser's zoom, and from one screen to another. */
export function watchDensity(onChange: () => void, signal: AbortSignal): void {
  function changed(): void {
    onChange();
    watchDensity(onChange, signal);
  }
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', changed, {
    once: true,
    signal,
  });
}
