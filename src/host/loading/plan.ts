// What a load may take, in order, and when. A row that `needs` a feature is run once its chunk is here.
import type { Size } from '../../shared/size.js';
import { currentBanner } from '../consent/banner.js';
import { mayBeService, type Feature, type FeatureName } from '../features.js';
import { expectedOrigin } from '../frame/build-frame.js';
import { holdsPlaceholder } from '../frame/placeholder.js';
import { whenParsed } from '../inline/inline.js';
import { warnOfAddress } from '../inline/warnings.js';
import { prepareInlineHtml } from '../other-sources.js';
import { checkMixedContent } from '../urls/mixed-content.js';
import { hasPlaceholder } from '../urls/placeholders.js';
import { addParameters, fillSource, isWebPage } from '../urls/urls.js';
import { resumeAtLastAddress } from '../visits/resume.js';
import { whenHostHasLoaded } from './after-host.js';
import type { Companion, LoadFacts, Step } from './context.js';
import { loadedFeature } from './loader.js';
import { whenNearViewport } from './near-viewport.js';
import { hasBrowsersRequest, isInlineHtml } from './source.js';

export interface StepRow {
  when(load: LoadFacts): unknown;
  /** If its chunk fails, the load ends in the link. */
  needs?: FeatureName;
  step: Step;
}

export interface CompanionRow {
  when(load: LoadFacts): unknown;
  /** If its chunk fails, the load goes on without it. */
  needs: FeatureName;
  companion: Companion;
  /** Whether a window message of the frame calls for it. It is given that message once it runs. */
  wakesOn?(event: MessageEvent<unknown>, load: LoadFacts): unknown;
}

const stepOf = <Name extends FeatureName>(
  needs: Name,
  pick: (feature: Feature<Name>) => Step,
): Omit<StepRow, 'when'> => ({ needs, step: (request, load) => pick(loadedFeature(needs)!)(request, load) });

const companionOf = (
  needs: 'keys' | 'login' | 'presentation' | 'resize-scripts' | 'same-origin' | 'verify',
): Omit<CompanionRow, 'when'> => ({ needs, companion: (load) => loadedFeature(needs)!.default(load) });

const presentation: CompanionRow = {
  when({ host, contributed }) {
    const { zoom, contentWidth, crop, show, hide, frameCss, linkTarget } = host;
    const restyles = show || hide || frameCss || linkTarget || host.theme || contributed.pageCss?.();
    return zoom || contentWidth || crop || restyles;
  },
  ...companionOf('presentation'),
};

const syncUrl: StepRow = {
  when: ({ request, host }) => host.syncUrl && isWebPage(request),
  ...stepOf('sync-url', (sync) => sync.default),
};

const resume: StepRow = { when: ({ memory }) => memory.resumeAt, step: resumeAtLastAddress };

const mixedContent: StepRow = {
  when: ({ request }) => request.url?.protocol === 'http:' && origin.startsWith('https:'),
  step: checkMixedContent,
};

/** Awaited in order. They work out the request and hold it back, and contact no third party. */
const beforeConsent: (StepRow | CompanionRow)[] = [
  { when: ({ request }) => hasPlaceholder(request.source.address ?? ''), step: fillSource },
  {
    when: ({ request: { url }, host: { provider } }) =>
      url && (provider === 'auto' ? mayBeService(url) : provider !== 'none'),
    ...stepOf('links', (links) => links.recognizeLink),
  },
  { when: ({ host }) => host.mode !== 'inline', ...stepOf('modes', (modes) => modes.waitUntilOpen) },
  presentation,
  // Ahead of the prompt, so that consent is checked after the wait.
  { when: ({ host, memory }) => host.loading === 'after-load' && !memory.activated, step: whenHostHasLoaded },
  // The prompt asks the site's banner.
  {
    when: ({ host }) => host.consent !== null && currentBanner(),
    needs: 'banners',
    step: (request) => request,
  },
  {
    when: ({ host }) => host.loading === 'click' || host.consent !== null,
    ...stepOf('prompt', (prompt) => prompt.default),
  },
  { when: ({ host, memory }) => host.loading === 'lazy' && !memory.activated, step: whenNearViewport },
];

/** Awaited in order, once the frame may load. */
const beforeFrame: (StepRow | CompanionRow)[] = [
  { when: ({ request }) => request.service, ...stepOf('links', (links) => links.completeLink) },
  {
    when: ({ request, host }) => request.url && (host.params || host.forwardParams || host.syncUrl),
    step: addParameters,
  },
  syncUrl,
  resume,
  mixedContent,
  { when: mayBePdf, ...stepOf('pdf', (pdf) => pdf.default) },
  {
    when: (load) => isInlineHtml(load.request.source) && isRestricted(load.host),
    ...stepOf('inline', (inline) => inline.restrict),
  },
  {
    when: ({ request, host }) =>
      isInlineHtml(request.source) && host.streaming && !(request.source.html instanceof Element),
    ...stepOf('inline', (inline) => inline.stream),
  },
  {
    when: ({ request, host }) =>
      request.url && !request.source.wrapped && (host.streaming || isRestricted(host)),
    step: warnOfAddress,
  },
  {
    when: ({ request }) => request.source.html instanceof Element && document.readyState === 'loading',
    step: whenParsed,
  },
  { when: ({ request }) => !request.url, step: prepareInlineHtml },
  // The options decide which sizes count, from the first.
  { when: (load) => load.setting('resizeOptions'), ...companionOf('resize-scripts') },
];

/** Started beside the frame, each the first time that its `when` holds or a message wakes it. */
export const besideFrame: CompanionRow[] = [
  { when: isSameOrigin, ...companionOf('same-origin') },
  presentation,
  {
    when: (load) => load.setting('resizeProtocol') || load.setting('resizeOptions'),
    // A page with the child script does not pay for the dialects, unless it speaks of its height.
    wakesOn: ({ data }, { child, request }) => !child || !request.url || (data as Size | null)?.height,
    ...companionOf('resize-scripts'),
  },
  { when: ({ host }) => host.verify, ...companionOf('verify') },
  { when: ({ host }) => host.forwardKeys, ...companionOf('keys') },
  { when: ({ contributed }) => contributed.setback?.(), ...companionOf('login') },
];

/** Awaited in place of the first two lists, for an iframe that the browser has requested by itself. */
const beforeAdoption: StepRow[] = [
  {
    // A dialog must know a player, to stop it as it closes.
    when: ({ request: { url }, host: { provider, mode } }) =>
      url && (provider === 'auto' ? mode !== 'inline' && mayBeService(url) : provider !== 'none'),
    ...stepOf('links', (links) => links.identifyService),
  },
  syncUrl,
  resume,
  mixedContent,
];

/** The lists of rows that a load awaits. The timeout starts afresh after each. */
export const rowsBeforeFrame = ({ request }: LoadFacts): (StepRow | CompanionRow)[][] =>
  hasBrowsersRequest(request.source) ? [beforeAdoption] : [beforeConsent, beforeFrame];

/** The features that a load is known by now to need. */
export const featuresFor = (load: LoadFacts): FeatureName[] =>
  [...rowsBeforeFrame(load).flat(), ...besideFrame].flatMap(({ when, needs }) =>
    needs && when(load) ? [needs] : [],
  );

const isRestricted = ({ scripts, network }: LoadFacts['host']): boolean =>
  scripts !== 'all' || network !== 'all';

export const isCalledPdf = ({ pdfViewer, pdfHeaders, type }: LoadFacts['host']): boolean =>
  pdfViewer !== 'auto' || !!pdfHeaders || !!type?.startsWith('application/pdf');

export function mayBePdf({ host, request: { url, source } }: LoadFacts): boolean {
  // An adopted frame cannot give way to a viewer.
  if (!url || source.wrapped) return false;
  if (isCalledPdf(host)) return true;
  if (host.type) return false;
  // The path of a data: URL starts with its type. Only the feature can tell what a blob holds.
  if (url.protocol === 'data:') return /^application\/pdf/i.test(url.pathname);
  return url.protocol === 'blob:' || /\.pdf$/i.test(url.pathname);
}

/** Also after a redirect or a link has brought the frame to this origin. */
function isSameOrigin(load: LoadFacts): boolean {
  if (load.frame?.contentDocument && !holdsPlaceholder(load)) return true;
  return expectedOrigin(load) === origin || load.request.url?.origin === origin;
}
