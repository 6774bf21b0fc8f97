import type { Failure } from '../../host/events.js';

type Particulars = Pick<Failure, 'httpStatus' | 'cause'> & { retryAt?: number };

/** A failure whose cause is known, on its way to the `error` event. */
export class PdfFailure extends Error {
  readonly details: Failure;
  /** The time before which the server wants no further request. */
  readonly retryAt?: number;

  constructor(reason: Failure['reason'], message: string, { retryAt, ...more }: Particulars = {}) {
    super(message);
    this.retryAt = retryAt;
    this.details = { reason, message, ...more };
  }
}

export const notAPdf = () => new PdfFailure('unsupported', 'The file is not a PDF.');

export const damaged = (error: unknown) =>
  new PdfFailure('unsupported', `The PDF is damaged. ${(error as Error).message}`);

export const viewerUnavailable = () =>
  new PdfFailure('unsupported', 'The PDF viewer could not be loaded.', { cause: 'chunk' });

export const sandboxRefusal = () =>
  new PdfFailure(
    'unsupported',
    'A browser\'s own PDF viewer does not run in a sandbox. Use pdf-viewer="auto" or "pdfjs".',
  );
