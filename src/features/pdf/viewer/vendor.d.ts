// The modules that scripts/lib/pdfjs.mjs writes to dist/pdfjs.

declare module '#pdfjs/library.js' {
  export {
    AnnotationEditorType,
    AnnotationMode,
    PDFDataRangeTransport,
    PDFWorker,
    PasswordResponses,
    VerbosityLevel,
    getDocument,
  } from 'pdfjs-dist';
  export {
    EventBus,
    LinkTarget,
    PDFFindController,
    PDFLinkService,
    PDFViewer,
    RenderingStates,
    XfaLayerBuilder,
  } from 'pdfjs-dist/web/pdf_viewer.mjs';
  export type { PDFDocumentProxy, PDFPageProxy } from 'pdfjs-dist';
  export type { PDFPageView } from 'pdfjs-dist/web/pdf_viewer.mjs';

  /** The rules for pages, text, annotations and forms. */
  export const styles: CSSStyleSheet;
  /** Fonts, CMaps and decoders. A pack is its files one after another, in Brotli and then base64. */
  export const packs: { load(): Promise<{ default: string }>; files: [name: string, size: number][] }[];
}

declare module '#pdfjs/worker.js' {
  export const WorkerMessageHandler: { initializeFromPort(port: MessagePort): void };
  /** Decodes the packs that arrive on this port. In a worker it does so unasked. */
  export function unpackFor(port: MessagePort): void;
}

interface ImportMeta {
  /** Only Vite sets it. */
  env?: { PROD?: boolean };
}
