// Gets one stretch of a file from its server.
import { stoppable } from '../../../../host/stoppable.js';
import { hasLapsed } from '../../address.js';
import { PdfFailure } from '../../failure.js';
import { statusFailure } from '../../refusal.js';
import { interrupted } from './body.js';
import { readRangeAnswer, type Version } from './range-answer.js';

/** PDF.js asks for whole blocks. Only the file's last one is shorter. */
export const BLOCK_SIZE = 65_536;
/** A phone that changes networks leaves its requests unanswered for minutes. */
const SILENCE_MS = 15_000;

export interface Source {
  url: string;
  init: RequestInit;
  version: Version;
  onProgress(): void;
}

export interface Receiver {
  onBlock(position: number, block: Uint8Array): void;
  /** The server sends the whole file. Returns whether that is wanted. */
  onWhole(): boolean;
}

export class FileReplaced extends PdfFailure {
  constructor() {
    super('unreachable', 'The PDF was replaced on its server while it was being read.');
  }
}

const linkExpired = (): PdfFailure =>
  new PdfFailure('unreachable', 'The address no longer leads to the PDF.', { cause: 'link-expired' });

/** Takes as many requests as the server makes it take. */
export class RangeDownload {
  /** How far it has come. */
  position: number;
  end: number;
  isWhole = false;
  readonly #source: Source;
  readonly #receiver: Receiver;
  #block = new Uint8Array();

  /** `begin` and `end` are the edges of blocks. */
  constructor(source: Source, begin: number, end: number, receiver: Receiver) {
    this.#source = source;
    this.#receiver = receiver;
    this.position = begin;
    this.end = end;
  }

  /** Rejects with a `PdfFailure`. The blocks that came before it stay with the receiver. */
  async run(): Promise<void> {
    while (this.position < this.end) await this.#request(this.end);
  }

  async #request(end: number): Promise<void> {
    const { init, onProgress } = this.#source;
    init.signal!.throwIfAborted();
    const attempt = stoppable(init.signal!);
    const stop = (): void => attempt.abort();
    let timer = setTimeout(stop, SILENCE_MS);
    function heard(): void {
      clearTimeout(timer);
      timer = setTimeout(stop, SILENCE_MS);
      onProgress();
    }
    try {
      await this.#take(await this.#fetch(end, attempt.signal), end, heard);
    } finally {
      clearTimeout(timer);
      stop();
    }
  }

  /** If-Range would cost a preflight on another origin, so the answer's own headers are compared instead. */
  async #fetch(end: number, signal: AbortSignal): Promise<Response> {
    const { url, init, version } = this.#source;
    // The last range is left open, so that a file which is longer than announced gives itself away.
    const range = `bytes=${this.position}-${end < version.length ? end - 1 : ''}`;
    // Chromium's cache holds a request back while another for the same URL is open.
    const response = await fetch(url, {
      ...init,
      headers: { ...init.headers, range },
      cache: 'no-store',
      signal,
    }).catch(() => Promise.reject(navigator.onLine && hasLapsed(url) ? linkExpired() : interrupted()));
    if (response.status === 416) throw new FileReplaced();
    if (!response.ok) throw statusFailure(response, true);
    // A session that has ended leads to a page to sign in on.
    if (response.status !== 206 && /html/i.test(response.headers.get('content-type') ?? ''))
      throw linkExpired();
    if (!response.body) throw interrupted();
    return response;
  }

  async #take(response: Response, end: number, heard: () => void): Promise<void> {
    const { version } = this.#source;
    const begin = this.position;
    const answer = readRangeAnswer(response, version, begin, end);
    switch (answer.holds) {
      case 'other-file':
        throw new FileReplaced();
      case 'unusable':
        throw interrupted();
      case 'whole':
        if (!this.#receiver.onWhole()) return void (this.end = begin);
        Object.assign(this, { isWhole: true, position: 0, end: version.length });
        await this.#readBody(response, 0, heard);
        if (this.position < version.length) throw new FileReplaced();
        return;
      case 'part':
        if (answer.first > begin && answer.first < end) return this.#request(answer.first);
        if (answer.first <= begin) await this.#readBody(response, answer.first, heard);
        if (this.position === begin) throw interrupted();
    }
  }

  async #readBody({ body }: Response, first: number, heard: () => void): Promise<void> {
    const { length } = this.#source.version;
    const reader = body!.getReader();
    for (let offset = first; offset < this.end || this.end === length;) {
      const { value } = await reader.read().catch(() => Promise.reject(interrupted()));
      if (!value) return;
      if (offset + value.length > length) throw new FileReplaced();
      heard();
      this.#append(value.subarray(this.position - offset, this.end - offset));
      offset += value.length;
    }
  }

  #append(bytes: Uint8Array): void {
    const { length } = this.#source.version;
    for (let rest = bytes; rest.length;) {
      const filled = this.position % BLOCK_SIZE;
      const start = this.position - filled;
      if (!filled) this.#block = new Uint8Array(Math.min(BLOCK_SIZE, length - start));
      const piece = rest.subarray(0, this.#block.length - filled);
      this.#block.set(piece, filled);
      this.position += piece.length;
      rest = rest.subarray(piece.length);
      if (filled + piece.length === this.#block.length) this.#receiver.onBlock(start, this.#block);
    }
  }
}
