// PDF.js chooses the bytes that it needs, and we fetch them. Its own client would start a round trip later, has no
// referrer policy and no retry, and takes any answer to a range request for the range.
import { withoutFragment } from '../../../../host/frame/fragment.js';
import type { PdfFailure } from '../../failure.js';
import { nameInResponse } from '../../file-name.js';
import type { PdfFile } from '../../file.js';
import { LARGEST_FILE } from './body.js';
import { versionOf } from './range-answer.js';
import { BLOCK_SIZE } from './range-download.js';
import { RangedFile } from './ranged-file.js';
import { request, type Answer, type RequestOptions } from './request.js';
import { Retries } from './retries.js';

export interface TransferOptions extends Omit<RequestOptions, 'onProgress'> {
  /** How often the file has been replaced on its server while this element was reading it. */
  replacements: number;
}

/** Below this, one request is quicker than several. */
const SMALLEST_RANGED_FILE = 4 * BLOCK_SIZE;
/** By then it is likelier that each answer has a date or a tag of its own, so the file is read whole. */
const MOST_REPLACEMENTS = 2;
/** With nothing to read meanwhile, a longer wait for a busy server is a failure. */
const LONGEST_FIRST_WAIT_MS = 5 * 60_000;

function isFinal(error: unknown): boolean {
  const { retryAt = Infinity } = error as PdfFailure;
  return retryAt - Date.now() > LONGEST_FIRST_WAIT_MS;
}

/** A file on its way. It starts before there is a view to tell. */
export class Transfer {
  readonly retries: Retries;
  readonly content: Promise<Uint8Array | RangedFile>;
  /** Whether the answer has begun as a PDF does. */
  foundPdf = false;
  /** In bytes, once the content is here. */
  length = 0;
  /** The share that has arrived, if the size is known. */
  fraction?: number;
  /** Called whenever bytes arrive. */
  onProgress?: () => void;
  /** Called whenever the server turns out to have another file by now. */
  onReplaced?: () => void;
  readonly #options: TransferOptions;
  #isFetchingRest = false;

  /** Gives the file the name that its server gives it. */
  constructor(file: PdfFile, options: TransferOptions) {
    this.#options = options;
    this.retries = new Retries(options.signal);
    this.content = this.#read(file).then((content) => {
      this.length = content.length;
      return content;
    });
  }

  /** Fetches all that has not come yet, so that the server is needed no more. No page waits for it, so it fails in silence. */
  fetchRest(): void {
    if (this.#isFetchingRest) return;
    this.#isFetchingRest = true;
    this.content
      .then(async (content) => {
        if (content instanceof Uint8Array) return;
        await new Retries(this.#options.signal).persist(() => content.fetch(0, content.length));
      })
      .catch(() => {});
  }

  readonly #progressed = (fraction?: number): void => {
    this.fraction = fraction;
    this.onProgress?.();
  };

  async #read(file: PdfFile): Promise<Uint8Array | RangedFile> {
    if (file.blob) {
      this.foundPdf = true;
      return new Uint8Array(await file.blob.arrayBuffer());
    }
    const url = withoutFragment(file.href);
    const cache = this.#options.replacements ? 'reload' : 'default';
    const options = { ...this.#options, cache, onProgress: this.#progressed } as const;
    const answer = await this.retries.persist(() => request(url, options), isFinal);
    this.foundPdf = true;
    file.name = nameInResponse(answer.response) ?? file.name;
    return (await this.#inRanges(url, answer)) ?? answer.body.readAll();
  }

  /** A way to read ranges of the file, if it is large and the server offers them. */
  async #inRanges(url: string, { response, body, init }: Answer): Promise<RangedFile | undefined> {
    const { length } = body;
    const offer = response.headers.get('accept-ranges');
    // Another origin seldom exposes Accept-Ranges, so the test is to ask.
    const mayOfferRanges = offer === null ? response.type === 'cors' : /bytes/i.test(offer);
    const isSettled = this.#options.replacements < MOST_REPLACEMENTS;
    if (length < SMALLEST_RANGED_FILE || length > LARGEST_FILE || !mayOfferRanges || !isSettled)
      return undefined;

    const version = versionOf(response.headers, length);
    const ranges = new RangedFile({ url, init, version, onProgress: () => this.#progressed() });
    // The first answer is given up only once a second has shown that the address works again.
    if (!(await ranges.open(body.readUpTo(BLOCK_SIZE)))) return undefined;
    body.cancel();
    ranges.onReplaced = () => this.onReplaced?.();
    return ranges;
  }
}
