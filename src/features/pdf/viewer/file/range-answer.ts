// What an answer to a range request holds, by RFC 9110, section 14.

/** What tells one state of a file from another. CORS hides ETag unless the server exposes it. */
export interface Version {
  length: number;
  etag?: string;
  modified?: string;
}

/**
 * - `part`: bytes of the file from `first` on. They may start or end elsewhere than was asked.
 * - `whole`: the server has ignored the range, as any may.
 * - `other-file`: the file has been replaced.
 * - `unusable`: nothing says where its bytes belong.
 */
export type RangeAnswer = { holds: 'part'; first: number } | { holds: 'whole' | 'other-file' | 'unusable' };

const CONTENT_RANGE = /^bytes[ =](\d+)-\d+\/(\d+|\*)$/i;

export const versionOf = (headers: Headers, length: number): Version => ({
  length,
  // A proxy that compresses a file makes its tag weak.
  etag: headers.get('etag')?.replace(/^W\//, ''),
  modified: headers.get('last-modified') ?? undefined,
});

function isSameVersion(known: Version, seen: Version): boolean {
  if (known.length !== seen.length) return false;
  if (known.etag && seen.etag) return known.etag === seen.etag;
  return !known.modified || !seen.modified || known.modified === seen.modified;
}

/** For an answer with a status of 2xx to a request for the bytes from `begin` up to `end`. */
export function readRangeAnswer(
  { status, headers }: Pick<Response, 'status' | 'headers'>,
  known: Version,
  begin: number,
  end: number,
): RangeAnswer {
  const size = Number(headers.get('content-length'));
  const [, first, total] = CONTENT_RANGE.exec(headers.get('content-range') ?? '') ?? [];
  const isPartial = status === 206;
  const length = (isPartial ? Number(total) : size) || known.length;
  if (!isSameVersion(known, versionOf(headers, length))) return { holds: 'other-file' };
  if (!isPartial) return { holds: 'whole' };
  if (first) return { holds: 'part', first: Number(first) };

  // CORS hides Content-Range unless the server exposes it, which leaves the size to go by.
  if (size <= end - begin) return { holds: 'part', first: begin };
  if (size === known.length) return { holds: 'whole' };
  return { holds: end === known.length ? 'other-file' : 'unusable' };
}
