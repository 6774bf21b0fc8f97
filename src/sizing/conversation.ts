import type { Load } from '../lifecycle/load.js';
import type { ResizeOptions } from './read-options.js';

/** Posts to the frame, if it holds a page of that origin. */
export type Say = (data: unknown, origin: string) => void;

/** The host's half of a dialect that needs one. */
export interface Conversation {
  /** What starts a script that waits. */
  greeting?(): unknown;
  /** Returns true if the message shows that this script is running in the page. */
  hear(event: MessageEvent): boolean;
  /** What asks it for its size again, now that the frame has this width. */
  askAgain(width: number): unknown;
}

/** Sizes the frame, and goes on once a page in another process has been told. */
export function atHeight(load: Load, height: number | undefined, next: () => void): void {
  load.emit('size', { height });
  // One frame may pass before the size is applied, and the page hears of it after the next.
  requestAnimationFrame(() => requestAnimationFrame(next));
}

export const openIframeResizer = (options: () => ResizeOptions): Conversation => ({
  greeting: () => ({
    type: 'iframe-child-init',
    bodyMargin: options().bodyMargin,
    bodyPadding: options().bodyPadding,
  }),
  hear: ({ data }) => data?.type === 'iframe-resized',
  askAgain: () => ({ type: 'iframe-get-child-dimensions' }),
});

export function mastodon(load: Load, say: Say): Conversation {
  const greeting = () => ({ type: 'setHeight', id: 1 });
  /** Whether the frame has given way, to learn the height that is hidden behind its own. */
  let lowered = false;
  return {
    greeting,
    askAgain: greeting,
    hear({ data, origin }) {
      if (data?.type !== 'setHeight') return false;
      // The answer is the root's scroll height, which is never less than the frame's.
      lowered = !lowered && data.height === load.frame!.clientHeight;
      if (lowered) atHeight(load, 1, () => say(greeting(), origin));
      return true;
    },
  };
}

export function pym(): Conversation {
  let id = '';
  return {
    hear({ data }) {
      const [name, sender] = typeof data === 'string' ? data.split('xPYMx', 2) : [];
      // A child with no id sends an empty one, and listens for this.
      if (name === 'pym') id = sender || 'undefined';
      return name === 'pym';
    },
    askAgain: (width) => ['pym', id, 'width', width].join('xPYMx'),
  };
}

export function h5p(load: Load, say: Say): Conversation {
  const message = (action: string) => ({ context: 'h5p', action });
  return {
    hear({ data, origin }) {
      if (data?.context !== 'h5p') return false;
      if (data.action === 'hello') say(message('hello'), origin);
      const height = load.frame!.clientHeight;
      if (data.action === 'prepareResize' && (data.scrollHeight !== height || data.clientHeight !== height)) {
        // The content can only report a smaller scroll height from a smaller frame.
        atHeight(load, data.clientHeight, () => say(message('resizePrepared'), origin));
      }
      return true;
    },
    askAgain: () => message('resize'),
  };
}
