import { statusFailure } from '../../failure.js';
import { splitFragment, type PdfFile } from '../../file.js';
import { Body, LARGEST_FILE, interrupted } from './body.js';
import { request, type Answer, type RequestOptions } from './request.js';

/** A large file that is read piece by piece. */
export interface Ranges {
  length: number;
  start: Uint8Array;
  /** One attempt, which rejects with a `PdfFailure`. */
  read(begin: number, end: number): Promise<Uint8Array>;
  /** One attempt to fetch all the rest, after which `read` needs no server. */
  readRest(): Promise<unknown>;
}

export const RANGE_SIZE = 65_536;
/** Below this, one request is quicker than several. */
const SMALLEST_RANGED_FILE = 4 * RANGE_SIZE;
/** A phone that changes networks leaves its requests unanswered for minutes. */
const SILENCE_MS = 15_000;

interface Source {
  url: string;
  init: RequestInit;
  length: number;
  onProgress(): void;
}

async function readRange(
  { url, init, length, onProgress }: Source,
  begin: number,
  end: number,
): Promise<Uint8Array> {
  const attempt = new AbortController();
  const stop = (): void => attempt.abort();
  init.signal!.addEventListener('abort', stop, { signal: attempt.signal });
  let timer = setTimeout(stop, SILENCE_MS);
  function heard(): void {
    clearTimeout(timer);
    timer = setTimeout(stop, SILENCE_MS);
    onProgress();
  }

  // The last range is left open, so that a file which is longer than announced gives itself away.
  const headers = { ...init.headers, range: `bytes=${begin}-${end < length ? end - 1 : ''}` };
  try {
    init.signal!.throwIfAborted();
    // Chromium's cache holds a request back while another for the same URL is open.
    const response = await fetch(url, { ...init, headers, cache: 'no-store', signal: attempt.signal }).catch(
      () => Promise.reject(interrupted()),
    );
    if (!response.ok) throw statusFailure(response);
    // A piece of a file that has been replaced would not fit the pieces that we have.
    const total = response.headers.get('content-range')?.match(/\/(\d+)$/)?.[1] ?? length;
    if (response.status !== 206 || Number(total) !== length) throw interrupted();
    const bytes = await new Body(response, heard).readUpTo(end - begin + 1);
    if (bytes.length !== end - begin) throw interrupted();
    return bytes;
  } finally {
    clearTimeout(timer);
    stop();
  }
}

function rangesOf(source: Source, start: Uint8Array, tail: Uint8Array): Ranges {
  const { length } = source;
  /** The end of the file, as far back as we have it. */
  let held = tail;
  let rest: Promise<unknown> | undefined;
  const holds = (begin: number): boolean => begin >= length - held.length;
  const slice = (begin: number, end: number): Uint8Array =>
    held.slice(begin - (length - held.length), end - (length - held.length));

  async function read(begin: number, end: number): Promise<Uint8Array> {
    if (holds(begin)) return slice(begin, end);
    try {
      return await readRange(source, begin, end);
    } catch (error) {
      // The address may have expired while the rest was on its way.
      await rest?.catch(() => {});
      if (!holds(begin)) throw error;
      return slice(begin, end);
    }
  }
  function readRest(): Promise<unknown> {
    rest = readRange(source, RANGE_SIZE, length).then((bytes) => (held = bytes));
    return rest;
  }
  return { length, start, read, readRest };
}

/** The whole file or, where it is large and the server offers them, a way to read ranges of it. */
async function readAnswer(
  url: string,
  { response, body, init }: Answer,
  onProgress: () => void,
): Promise<Uint8Array | Ranges> {
  const { length } = body;
  // Another origin seldom exposes Accept-Ranges, so the test is to ask for the end, which PDF.js reads first.
  const mayOfferRanges = response.type === 'cors' || response.headers.get('accept-ranges') === 'bytes';
  if (length < SMALLEST_RANGED_FILE || length > LARGEST_FILE || !mayOfferRanges) return body.readAll();

  const source = { url, init, length, onProgress };
  const tailBegin = (Math.ceil(length / RANGE_SIZE) - 2) * RANGE_SIZE;
  const [start, tail] = await Promise.all([
    body.readUpTo(RANGE_SIZE),
    readRange(source, tailBegin, length).catch(() => undefined),
  ]);
  // The first answer is given up only once a second has shown that the address works again.
  if (!tail) return body.readAll();
  body.cancel();
  return rangesOf(source, start, tail);
}

/** A file on its way. It starts before there is a view to tell. */
export class Transfer {
  readonly content: Promise<Uint8Array | Ranges>;
  /** Whether the answer has begun as a PDF does. */
  foundPdf = false;
  /** The share that has arrived, if the size is known. */
  fraction?: number;
  /** Called whenever bytes arrive. */
  onProgress?: () => void;

  constructor(file: PdfFile, options: Omit<RequestOptions, 'onProgress'>) {
    this.content = this.#read(file, { ...options, onProgress: this.#progressed });
  }

  readonly #progressed = (fraction?: number): void => {
    this.fraction = fraction;
    this.onProgress?.();
  };

  async #read(file: PdfFile, options: RequestOptions): Promise<Uint8Array | Ranges> {
    if (file.blob) {
      this.foundPdf = true;
      return new Uint8Array(await file.blob.arrayBuffer());
    }
    const [url] = splitFragment(file.href);
    const answer = await request(url, options);
    this.foundPdf = true;
    return readAnswer(url, answer, () => this.#progressed());
  }
}
