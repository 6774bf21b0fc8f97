// Which changes to the element's properties the load on show can go on through.
import type { PropertyValues } from 'lit';
import type { Settings } from '../attributes/settings.js';
import { isFragmentMove } from '../frame/fragment.js';
import type { LoadFacts } from './context.js';
import { mayBePdf } from './plan.js';
import { hasBrowsersRequest, isInlineHtml, type Source } from './source.js';

/** A change to one of these takes a new request. */
const REQUEST_SETTINGS = [
  'sandbox',
  'csp',
  'allow',
  'allowFullscreen',
  'referrerPolicy',
  'credentialless',
  'type',
  'pdfViewer',
  'provider',
  'params',
  'forwardParams',
  'syncUrl',
  'consent',
] as const;

/** Whether these changes call for another request, though the source may be the same. */
export function changesRequest(host: Settings, changed: PropertyValues<Settings>, source: Source): boolean {
  const differs = <K extends keyof Settings>(key: K, compare = (value?: Settings[K]): unknown => value) =>
    changed.has(key) && compare(changed.get(key)) !== compare(host[key]);
  if (hasBrowsersRequest(source)) return differs('syncUrl') || differs('consent');
  return (
    REQUEST_SETTINGS.some((key) => differs(key)) ||
    (isInlineHtml(source) && (differs('scripts') || differs('network'))) ||
    // A frame cannot move into a dialog or out of one.
    differs('mode', (mode) => mode === 'inline') ||
    // A framework passes an equal object at each render.
    differs('pdfHeaders', JSON.stringify)
  );
}

/** Whether the address differs from that of the page on show only in a fragment that the page can go to. */
export function movesInPage(load: LoadFacts, address: string): boolean {
  const { request, documents, host } = load;
  if (!isFragmentMove(request.source.address ?? '', address)) return false;
  // A new load fills in a placeholder, and leaves the page that `sync-url` had led to.
  if (address.includes('{', address.indexOf('#')) || host.syncUrl) return false;
  // A PDF viewer reads its fragment only as it starts.
  return documents === 1 && !request.service && !mayBePdf(load);
}
