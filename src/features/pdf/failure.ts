import type { Failure } from '../../host/events.js';

/** A failure whose cause is known, on its way to the `error` event. */
export class PdfFailure extends Error {
  readonly details: Failure;

  constructor(reason: Failure['reason'], message: string, more?: Pick<Failure, 'httpStatus' | 'cause'>) {
    super(message);
    this.details = { reason, message, ...more };
  }
}

export const notAPdf = () => new PdfFailure('unsupported', 'The file is not a PDF.');

export const statusFailure = ({ status }: Response) =>
  new PdfFailure('http', `The server answered with status ${status}.`, { httpStatus: status });

export const viewerUnavailable = () =>
  new PdfFailure('unsupported', 'The PDF viewer could not be loaded.', { cause: 'chunk' });

export const sandboxRefusal = () =>
  new PdfFailure(
    'unsupported',
    'A browser\'s own PDF viewer does not run in a sandbox. Use pdf-viewer="auto" or "pdfjs".',
  );
