import type { FrameFailure } from '../events.js';

/** A failure whose cause is known, on its way to the `error` event. */
export class PdfFailure extends Error implements FrameFailure {
  constructor(
    readonly reason: FrameFailure['reason'],
    message: string,
    readonly httpStatus?: number,
  ) {
    super(message);
  }
}

export const notAPdf = () => new PdfFailure('unsupported', 'The file is not a PDF.');

export const statusFailure = ({ status }: Response) =>
  new PdfFailure('http', `The server answered with status ${status}.`, status);
