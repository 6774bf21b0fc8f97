import type { FrameEmbedPdf } from '../../../host/pdf.js';
import { FrameEmbedError } from '../../../shared/errors.js';
import { limitZoom, namedZoom } from '../open-parameters.js';
import type { Reader } from './reader.js';
import type { Controls } from './ui/controls.js';

/** The element's `pdf` property. A script may keep it after the document has gone, when it does nothing. */
export function scriptApi(reader: Reader, controls: Controls, signal: AbortSignal): FrameEmbedPdf {
  const { pages } = reader;
  async function whileShown<T>(act: () => Promise<T>): Promise<T> {
    if (signal.aborted) throw new FrameEmbedError('aborted', 'The PDF is no longer shown.');
    return act();
  }
  return {
    pageCount: pages.count,
    get page() {
      return pages.page;
    },
    set page(value) {
      const page = parseFloat(String(value));
      if (Number.isNaN(page)) throw new TypeError(`pdf.page must be a number, not "${value}".`);
      pages.placement.goTo(page);
    },
    get zoom(): number {
      return pages.zoom.factor;
    },
    set zoom(value) {
      const zoom = Number(value) > 0 ? limitZoom(Number(value)) : namedZoom(String(value));
      if (!zoom)
        throw new TypeError(
          `pdf.zoom must be a factor such as 1.5, or a fit such as "page-width", not "${value}".`,
        );
      pages.placement.zoomTo(zoom);
    },
    find: (text) => whileShown(() => controls.find(String(text ?? '').trim(), true)),
    print: () => whileShown(() => reader.print()),
    download: () => whileShown(() => reader.download()),
  };
}
