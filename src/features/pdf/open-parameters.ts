export type Fit = 'page-width' | 'page-height' | 'page-fit' | 'auto';
/** A factor of the page's real size, or a way to fit it. */
export type Zoom = number | Fit;
export type Panel = 'thumbnails' | 'outline' | 'attachments' | 'layers';

/** A part of a page, as the PDF format writes it: `[{ name: 'XYZ' }, left, top]` and the like. */
export type Spot = [kind: { name: string }, ...coordinates: (number | null)[]];
/** A name, or a page (its index or its object) with a spot on it. */
export type Destination = string | [page: unknown, ...spot: Spot];

/** What a PDF's fragment asks for, as in `#page=4&zoom=150&toolbar=0`. */
export interface OpenParameters {
  page?: number;
  zoom?: Zoom;
  spot?: Spot;
  /** It wins over `page`. */
  destination?: Destination;
  /** A phrase, or words of which any may match. */
  search?: string | string[];
  panel?: Panel | 'none';
  toolbar: boolean;
}

export const MIN_ZOOM = 0.1;
export const MAX_ZOOM = 10;

/** Adobe's names, then PDF.js's. */
const ZOOMS = new Map<string, Zoom>([
  ['fit', 'page-fit'],
  ['fitb', 'page-fit'],
  ['fith', 'page-width'],
  ['fitbh', 'page-width'],
  ['fitv', 'page-height'],
  ['fitbv', 'page-height'],
  ['page-fit', 'page-fit'],
  ['page-width', 'page-width'],
  ['page-height', 'page-height'],
  ['page-actual', 1],
  ['auto', 'auto'],
]);

const PANELS = new Map<string, OpenParameters['panel']>([
  ['thumbs', 'thumbnails'],
  ['bookmarks', 'outline'],
  ['outline', 'outline'],
  ['attachments', 'attachments'],
  ['layers', 'layers'],
  ['none', 'none'],
]);

export const namedZoom = (name: string): Zoom | undefined => ZOOMS.get(name.trim().toLowerCase());
export const limitZoom = (zoom: number): number => Math.min(MAX_ZOOM, Math.max(MIN_ZOOM, zoom));

/** Reads `150`, `150,left,top`, `FitH,top`, `FitV,left` and `FitR,left,bottom,right,top`. */
function parseView(text = ''): Pick<OpenParameters, 'zoom' | 'spot'> {
  const [name = '', ...rest] = text.toLowerCase().split(',');
  const numbers = rest.map(parseFloat).map((number) => (Number.isFinite(number) ? number : null));
  const percent = parseFloat(name);
  const zoom = percent > 0 ? limitZoom(percent / 100) : namedZoom(name);
  const [first = null, second = null] = numbers;
  if (name === 'fitr') {
    const isWhole = numbers.length === 4 && !numbers.includes(null);
    return { zoom, spot: isWhole ? [{ name: 'FitR' }, ...numbers] : undefined };
  }
  if (first === null && second === null) return { zoom };
  const isTopOnly = name === 'fith' || name === 'fitbh';
  return { zoom, spot: isTopOnly ? [{ name: 'XYZ' }, null, first] : [{ name: 'XYZ' }, first, second] };
}

/** A fragment with no `=` is a destination: its name, or the JSON that PDF.js writes in its links. */
function parseBareDestination(text: string): Destination | undefined {
  let name = text;
  try {
    name = decodeURIComponent(text);
    const value: unknown = JSON.parse(name);
    if (Array.isArray(value) && typeof value[1]?.name === 'string') return value as Destination;
  } catch {
    // It is a name.
  }
  return name || undefined;
}

function parseSearch(text = '', isPhrase: boolean): OpenParameters['search'] {
  const query = text.replaceAll('"', '').trim();
  if (!query) return undefined;
  return isPhrase ? query : query.split(/\s+/);
}

export function parseOpenParameters(hash: string): OpenParameters {
  const values = new Map<string, string>();
  // Adobe allows # as well as & between parameters, and a CMS may have escaped the &.
  for (const [name, value] of new URLSearchParams(hash.replace(/&amp;|#/g, '&'))) {
    values.set(name.trim().toLowerCase(), value.trim());
  }
  const page = parseInt(values.get('page') ?? '', 10);
  return {
    page: values.has('page') ? Math.max(page || 1, 1) : undefined,
    ...parseView(values.get('zoom') ?? values.get('view')),
    destination: hash.includes('=') ? values.get('nameddest') : parseBareDestination(hash.slice(1)),
    search: parseSearch(values.get('search'), values.get('phrase') === 'true'),
    panel: PANELS.get(values.get('pagemode')?.toLowerCase() ?? ''),
    toolbar: !/^(0|false)$/i.test(values.get('toolbar') ?? ''),
  };
}

/** Whether the fragment says where to start, and so wins over where the reader left off. */
export const namesAPlace = ({ page, spot, destination }: OpenParameters): boolean =>
  Boolean(page ?? spot ?? destination);
