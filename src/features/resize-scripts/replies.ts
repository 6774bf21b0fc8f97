import type { CompanionContext } from '../../host/loading/context.js';
import { measureOptions } from '../../host/sizing/next-size.js';
import type { ResizeOptions } from './parse-options.js';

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
  /** Once it has heard from a host, the script hides the page's overflow. So it is left alone unless we take its height. */
  hidesOverflow?: boolean;
}

/** Sizes the frame, and goes on once a page in another process has been told. */
export function atHeight(load: CompanionContext, height: number | undefined, next: () => void): void {
  load.reportSize({ height });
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

/** A page in another process learns of its frame's size late, so it may have to be asked more than once. */
const LOWERED_ASKINGS = 2;
const LOWERED_DELAY = 100;

/** It answers with its root's scroll height, which is never less than the frame's. */
export function mastodon(load: CompanionContext, say: Say): Conversation {
  const message = { type: 'setHeight', id: 1 };
  let frameHeight = 0;
  let askings = 0;
  let lowered: Animation | undefined;
  let timer: number | undefined;
  const greeting = () => {
    lowered?.cancel();
    frameHeight = load.frame!.clientHeight;
    askings = 0;
    return measureOptions(load).height ? message : undefined;
  };
  load.onEnd(() => clearTimeout(timer));

  return {
    greeting,
    askAgain: greeting,
    hidesOverflow: true,
    hear({ data, origin }) {
      if (data?.type !== 'setHeight') return false;
      lowered?.cancel();
      clearTimeout(timer);
      if (data.height === frameHeight && askings++ < LOWERED_ASKINGS) {
        // The frame may be hiding a shorter page, so it gives way inside its box until the next answer.
        lowered = load.styledFrame!.animate({ maxHeight: ['1px', '1px'] }, 10 * LOWERED_DELAY);
        timer = setTimeout(say, askings * LOWERED_DELAY, message, origin);
      }
      return true;
    },
  };
}

/** Its own host puts the frame's width in the URL. A chart that found none there has nothing to draw by until it is told. */
export function pym(load: CompanionContext, say: Say): Conversation {
  let id = '';
  let pageOrigin: string | undefined;
  let told = false;
  const widthMessage = (width: number): string => ['pym', id, 'width', width].join('xPYMx');
  const tellWidth = (): void => {
    const width = load.frame!.clientWidth;
    if (width && pageOrigin) say(widthMessage(width), pageOrigin);
  };
  // A new page's first message may come before or after its `load`, so both are answered.
  load.on('document', () => {
    told = false;
    tellWidth();
  });

  return {
    askAgain: widthMessage,
    hear({ data, origin }) {
      const [name, sender] = typeof data === 'string' ? data.split('xPYMx', 2) : [];
      if (name !== 'pym' || sender === undefined) return false;
      // A child with no id sends an empty one, and listens for this.
      id = sender || 'undefined';
      pageOrigin = origin;
      // Not every message: a page may answer each width with its height.
      if (!told) tellWidth();
      told = true;
      return true;
    },
  };
}

export function h5p(load: CompanionContext, say: Say): Conversation {
  const message = (action: string) => ({ context: 'h5p', action });
  return {
    hear({ data, origin }) {
      if (data?.context !== 'h5p') return false;
      if (data.action === 'hello' && measureOptions(load).height) say(message('hello'), origin);
      const height = load.frame!.clientHeight;
      if (data.action === 'prepareResize' && (data.scrollHeight !== height || data.clientHeight !== height)) {
        // The content can only report a smaller scroll height from a smaller frame.
        atHeight(load, data.clientHeight, () => say(message('resizePrepared'), origin));
      }
      return true;
    },
    askAgain: () => message('resize'),
    hidesOverflow: true,
  };
}
