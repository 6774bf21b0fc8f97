// What the reader has done with a document, kept for the tab.
import type { PDFDocumentProxy } from '#pdfjs/library.js';
import type { Place } from './pages/navigation.js';
import type { ZoomState } from './pages/zoom.js';

/** Version 0.1.0 stored no `shownPage`. */
export type Bookmark = Place & ZoomState & { shownPage?: number };

/** What PDF.js holds for each field, by its id. */
export type Fields = Record<string, Record<string, unknown>>;

/** One filling of a form. */
export interface Draft {
  /** A digest of each parameter of the address. The parameters themselves may be secrets. */
  query: string[];
  fields: Fields;
  isDownloaded: boolean;
}

export interface Identity {
  href: string;
  /** The address of a `data:` source is made anew for each load, and says nothing. */
  hasOwnAddress: boolean;
  pdf: Pick<PDFDocumentProxy, 'fingerprints'>;
  length: number;
  hasPassword: boolean;
}

/** The keys of a document differ in their endings. Under `fields`, version 0.1.0 kept one filling for every query. */
const ENDINGS = { place: '', drafts: ' drafts', fields: ' fields' };
type Topic = keyof typeof ENDINGS;

/** What may not or cannot be stored. It still carries the reader over a retry or a move of the element. */
const unstored = new Map<string, string>();

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

function isBookmark(value: unknown): value is Bookmark {
  const { page, left, top, rotation, zoom } = (value ?? {}) as Bookmark;
  return [page, left, top].every(Number.isFinite) && rotation % 90 === 0 && Boolean(zoom);
}

function isDraft(value: unknown): value is Draft {
  const { query, fields } = (value ?? {}) as Draft;
  return Array.isArray(query) && isObject(fields);
}

/** FNV-1a in 64 bits. `crypto.subtle` is missing on an http: page. */
function digest(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(text)) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  }
  return hash.toString(36);
}

function queryOf({ protocol, pathname, search }: URL): string[] {
  const parameters = protocol === 'blob:' ? [pathname] : search.slice(1).split('&').filter(Boolean);
  return parameters.map(digest).sort();
}

export class Memory {
  readonly #key: string;
  readonly #query: string[];
  readonly #mayStore: boolean;

  /** The key leaves out the query, which in a signed address changes at each visit, and tells files apart by content. */
  constructor({ href, hasOwnAddress, pdf, length, hasPassword }: Identity) {
    const url = new URL(href);
    const address = url.protocol === 'blob:' ? url.protocol : url.host + url.pathname;
    this.#key = `frame-embed-pdf ${address} ${pdf.fingerprints.join('')} ${length}`;
    this.#query = hasOwnAddress ? queryOf(url) : [];
    this.#mayStore = !hasPassword;
    if (this.#mayStore) return;
    // Takes out of storage what version 0.1.0 put there.
    for (const topic of ['place', 'fields'] as const) this.#write(topic, this.#read(topic));
  }

  get bookmark(): Bookmark | undefined {
    const value = this.#read('place');
    return isBookmark(value) ? value : undefined;
  }

  set bookmark(bookmark: Bookmark) {
    this.#write('place', bookmark);
  }

  /** What was typed at this very address. */
  get draft(): Draft | undefined {
    return this.#drafts.find(this.#isOwn);
  }

  /** What was typed at the address most like this one: the latest of those that share the most parameters. */
  get closestDraft(): Draft | undefined {
    const shared = ({ query }: Draft): number => query.filter((part) => this.#query.includes(part)).length;
    return this.#drafts.sort((a, b) => shared(a) - shared(b)).at(-1);
  }

  keep(fields: Fields, isDownloaded: boolean): void {
    const others = this.#drafts.filter((draft) => !this.#isOwn(draft));
    this.#write('drafts', [...others, { query: this.#query, fields, isDownloaded }]);
    this.#write('fields', undefined);
  }

  /** The oldest first. */
  get #drafts(): Draft[] {
    const withoutQuery = { query: [], fields: this.#read('fields'), isDownloaded: false };
    return [withoutQuery, this.#read('drafts')].flat().filter(isDraft);
  }

  readonly #isOwn = ({ query }: Draft): boolean => query.join() === this.#query.join();

  #read(topic: Topic): unknown {
    const key = this.#key + ENDINGS[topic];
    try {
      return JSON.parse(unstored.get(key) ?? sessionStorage.getItem(key) ?? 'null') ?? undefined;
    } catch {
      return undefined;
    }
  }

  /** `undefined` removes the entry. */
  #write(topic: Topic, value: unknown): void {
    const key = this.#key + ENDINGS[topic];
    const text = value === undefined ? undefined : JSON.stringify(value);
    if (text) unstored.set(key, text);
    else unstored.delete(key);
    try {
      if (!text || !this.#mayStore) return sessionStorage.removeItem(key);
      sessionStorage.setItem(key, text);
      unstored.delete(key);
    } catch {
      // Storage is full or forbidden.
    }
  }
}
