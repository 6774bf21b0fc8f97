import type { Place } from '../../shared/protocol.js';
import type { Load } from '../loading/load.js';

/** The frame of a load that has ended. It stays on show, and the box keeps its size, until the next is ready. */
export interface Outgoing {
  readonly frame: HTMLIFrameElement;
  readonly place?: Place;
}

export interface Handover {
  readonly isPending: boolean;
  /** Shows the load's own frame, at its own size. */
  finish(): void;
  /** Leaves the outgoing frame to a later load. */
  passOn(): Outgoing;
}

export function replaceFrame(load: Load, outgoing: Outgoing): Handover {
  const { frame } = outgoing;
  let isPending = true;
  let announce: () => void;
  const finished = new Promise<void>((resolve) => (announce = resolve));

  function finish(): void {
    if (!isPending) return;
    isPending = false;
    const hadFocus = (frame.getRootNode() as ShadowRoot).activeElement === frame;
    frame.remove();
    announce();
    if (load.signal.aborted) return;
    if (hadFocus) load.reader?.leadIn({ preventScroll: true });
    load.reportSize({});
    load.changed();
  }

  frame.classList.add('outgoing');
  // By `load`, the new content is on show.
  load.on('document', () => load.hold(finished));
  load.on('update', () => (load.error || load.renderPrompt()) && finish());
  load.onEnd(finish);
  return {
    get isPending() {
      return isPending;
    },
    finish,
    passOn() {
      isPending = false;
      return outgoing;
    },
  };
}
