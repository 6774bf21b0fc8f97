// Everything that loads on first use. This is the only file of the host that names a feature.
import type { failureStrings } from './failure/strings.js';
import { mayBeService } from '../features/links/hosts.js';
import type { modeStrings } from '../features/modes/strings.js';
import type { pdfStrings } from '../features/pdf/strings.js';
import type { promptStrings } from '../features/prompt/strings.js';
import type { Size } from '../shared/size.js';
import { OPENING_QUOTES } from './attributes/parsers.js';
import type { ChildNews, Companion, LoadFacts, Step } from './loading/context.js';
import { whenNearViewport } from './loading/near-viewport.js';
import { hasContent } from './view/has-content.js';

export type { HostCalls } from './calls/calls.js';
export type { ModeController } from '../features/modes/modes.js';

export type FeatureStrings = typeof promptStrings &
  typeof failureStrings &
  typeof modeStrings &
  typeof pdfStrings;

export interface StepRow {
  when(load: LoadFacts): unknown;
  step(): Promise<Step>;
  /** If its chunk fails, the load goes on without it instead of ending in the link. */
  optional?: boolean;
}

/** If its chunk fails, the load goes on without it. */
export interface CompanionRow {
  when(load: LoadFacts): unknown;
  companion(): Promise<{ default: Companion }>;
  /** Messages of the child script that call for it. It is given them once it runs. */
  wakesOn?: ChildNews['type'][];
  /** The same for the frame's window messages. */
  wakesOnMessage?(event: MessageEvent<unknown>, load: LoadFacts): unknown;
}

const urls = () => import('./urls/urls.js');
const links = () => import('../features/links/links.js');

const presentation: CompanionRow = {
  when: ({ host, contributed }) =>
    [host.zoom, host.contentWidth, host.crop, host.show, host.hide, host.frameCss, host.linkTarget].some(
      Boolean,
    ) || contributed.pageCss?.(),
  companion: () => import('../features/presentation/presentation.js'),
};

const resizeScripts: CompanionRow = {
  when: (load) => load.setting('resizeProtocol') || load.setting('resizeOptions'),
  companion: () => import('../features/resize-scripts/resize-scripts.js'),
  wakesOn: ['scroll', 'watch'],
  // A page with the child script does not pay for the dialects, unless it speaks of its height.
  wakesOnMessage: ({ data }, { child, request }) => !child || !request.url || (data as Size | null)?.height,
};

/** A legacy attribute, or the last word of a value in typographic quotes. */
const PASTED_ATTRIBUTE = /align|margin|csp|label|.allow|\W$/;

const markup: CompanionRow = {
  when: ({ host }) =>
    host.getAttributeNames().some((name) => PASTED_ATTRIBUTE.test(name)) ||
    OPENING_QUOTES.test(host.getAttribute('src') ?? '') ||
    host.style.display === 'inline' ||
    // A self-closed tag swallows all that follows it in its parent.
    (!host.nextSibling && hasContent(host) && !host.querySelector(':scope>a:only-child')),
  companion: () => import('./markup/markup.js'),
};

/** Awaited in order. They work out the request and hold it back, and contact no third party. */
export const beforeConsent: (StepRow | CompanionRow)[] = [
  markup,
  {
    when: ({ request }) => /\{(href|host|lang|query\..+)}/i.test(request.source.address ?? ''),
    step: async () => (await urls()).fillSource,
  },
  {
    when: ({ request: { url }, host }) =>
      url && (host.provider === 'auto' ? mayBeService(url) : host.provider !== 'none'),
    step: async () => (await links()).recognizeLink,
  },
  { when: ({ host }) => host.mode !== 'inline', step: async () => (await fetchModes()).waitUntilOpen },
  presentation,
  {
    when: ({ host }) => host.loading === 'click' || host.consent !== null,
    step: async () => (await import('../features/prompt/prompt.js')).default,
  },
  {
    when: ({ host, memory }) => host.loading === 'lazy' && !memory.activated,
    step: async () => whenNearViewport,
  },
];

/** Awaited in order, once the frame may load. */
export const beforeFrame: (StepRow | CompanionRow)[] = [
  { when: ({ request }) => request.service, step: async () => (await links()).completeLink },
  {
    when: ({ request, host }) => request.url && (host.params || host.forwardParams || host.syncUrl),
    step: async () => (await urls()).addParameters,
  },
  {
    when: ({ request }) => request.url?.protocol === 'http:' && origin.startsWith('https:'),
    step: async () => (await import('./urls/mixed-content.js')).default,
    optional: true,
  },
  { when: mayBePdf, step: async () => (await import('../features/pdf/pdf.js')).default },
  {
    when: ({ request }) => !request.url,
    step: async () => (await import('./inline/inline.js')).default,
    optional: true,
  },
  resizeScripts,
];

/** Started beside the frame, each the first time that its `when` holds or a message wakes it. */
export const besideFrame: CompanionRow[] = [
  markup,
  {
    when: isSameOrigin,
    companion: () => import('../features/same-origin/same-origin.js'),
  },
  presentation,
  resizeScripts,
  {
    when: ({ documents, contributed }) => documents > 1 && contributed.fit?.().height,
    companion: () => import('./scrolling/reader-window.js'),
    wakesOn: ['needs', 'acts', 'reveal'],
  },
  {
    when: ({ host }) => host.verify,
    companion: () => import('../features/verify/verify.js'),
  },
];

/** Calls outlive a load, so their controller fetches them for itself. */
export const fetchCalls = () => import('./calls/calls.js');

/** Fetched when the site has named its consent banner. */
export const fetchBanners = () => import('../features/banners/banners.js');

/** A dialog and an expanded frame outlive a load too. */
export const fetchModes = () => import('../features/modes/modes.js');

/** Fetched by the fallback, which is plain without it. */
export const fetchFailureView = () => import('./failure/failure.js');

/** The strings of each language but English, by its tag. */
export const languages = {
  de: () => import('../features/languages/de.js'),
  es: () => import('../features/languages/es.js'),
  fr: () => import('../features/languages/fr.js'),
  it: () => import('../features/languages/it.js'),
  ja: () => import('../features/languages/ja.js'),
  nl: () => import('../features/languages/nl.js'),
  pl: () => import('../features/languages/pl.js'),
  pt: () => import('../features/languages/pt.js'),
};

/** Fetched by the sizing controller after a run of quick reports. */
export const fetchLoopGuard = () => import('./sizing/loop-guard/loop-guard.js');

/** For a `src` that differs only in its fragment. A PDF viewer reads its fragment only as it starts. */
export const fragmentRow: StepRow = {
  when: (load) => load.documents === 1 && !load.request.service && !mayBePdf(load),
  step: async () => (await urls()).followFragment,
};

/** What the console tells the author. */
export const fetchAdvice = () => import('./failure/advice.js');

/** The path of a data: URL starts with its type. Only the chunk can tell what a blob holds. */
function mayBePdf({ host, request: { url } }: LoadFacts): boolean {
  if (!url) return false;
  const looksLikeOne = /^(data:)?application\/pdf|^blob:|:\/.*\.pdf$/i.test(
    host.type || url.protocol + url.pathname,
  );
  return looksLikeOne || host.pdfViewer !== 'auto' || !!host.pdfHeaders;
}

/** Also after a redirect or a link has brought the frame to this origin. */
function isSameOrigin({ origin: expected, request, frame }: LoadFacts): boolean {
  const page = frame?.contentDocument;
  return expected === origin || request.url?.origin === origin || (!!page && page.URL !== 'about:blank');
}
