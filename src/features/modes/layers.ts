// The dialogs and expanded frames that are open. Only the one on top can be used.
import { ancestry } from '../../page/measure/box.js';

/** Tells our `inert` from the author's, also in a copy of the page that htmx or Turbo brings back. */
const MARK = 'data-frame-embed-inert';

interface Layers {
  /** From the bottom up. */
  open: { host: Element; isModal: boolean }[];
  inert: Element[];
}

/** A vendor's tag brings its own copy of this module. */
const layers = ((globalThis as Record<symbol, Layers>)[Symbol.for('frame-embed.layers')] ??= {
  open: [],
  inert: [],
});

export const isOnTop = (host: Element): boolean => layers.open.at(-1)?.host === host;

/** The siblings of an element and of each of its ancestors. */
function allBeside(element: Element): Element[] {
  const line = ancestry(element).filter((box) => box !== document.body && box !== document.documentElement);
  return line.flatMap((box) =>
    [...(box.assignedSlot?.assignedElements() ?? box.parentNode?.children ?? [])].filter(
      (other) => other !== box,
    ),
  );
}

/** Makes all but the top layer inert. A modal dialog sees to that by itself. */
function isolateTop(): void {
  const top = layers.open.at(-1);
  const beside = top ? allBeside(top.host) : [];
  for (const element of [...layers.inert, ...beside]) {
    if (!element.hasAttribute(MARK)) continue;
    for (const name of ['inert', MARK]) element.removeAttribute(name);
  }
  layers.inert = top?.isModal ? [] : beside.filter((box) => !box.matches('[inert],dialog,script,style'));
  for (const element of layers.inert) for (const name of ['inert', MARK]) element.toggleAttribute(name, true);
}

/** Puts an element on top, until `signal` aborts. */
export function addLayer(host: Element, isModal: boolean, signal: AbortSignal): void {
  const layer = { host, isModal };
  layers.open.push(layer);
  isolateTop();
  signal.addEventListener('abort', () => {
    layers.open = layers.open.filter((other) => other !== layer);
    isolateTop();
  });
}
