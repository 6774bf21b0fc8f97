/** How much of a frame the frames around its host cut off, in client pixels. */
export interface Clipping {
  above: number;
  below: number;
}

export const UNCLIPPED: Clipping = { above: 0, below: 0 };

const EACH_PERCENT = Array.from({ length: 101 }, (_, percent) => percent / 100);

export const isFramed = (): boolean => parent !== self;

/** For a host that is itself in a frame. Only an observer knows what the frames around it hide. */
export function watchClipping(
  frame: Element,
  listener: (clipping: Clipping) => void,
  signal: AbortSignal,
): void {
  const observer = new IntersectionObserver(
    (entries) => {
      const { boundingClientRect: whole, intersectionRect: seen, isIntersecting } = entries.at(-1)!;
      listener(
        isIntersecting ? { above: seen.top - whole.top, below: whole.bottom - seen.bottom } : UNCLIPPED,
      );
    },
    { threshold: EACH_PERCENT },
  );
  observer.observe(frame);
  signal.addEventListener('abort', () => observer.disconnect());
}
