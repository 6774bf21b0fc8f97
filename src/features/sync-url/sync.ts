import type { StepContext } from '../../host/loading/context.js';
import type { FrameRequest } from '../../host/loading/request.js';
import { withUrl } from '../../host/urls/urls.js';
import { warnOnce } from '../../host/warn.js';
import { skipEntriesOnceDead } from './dead-entries.js';
import { followPath, pathOf, withHostParam } from './deep-link.js';
import { onHistoryWrite, replaceAddress } from './host-history.js';
import { answerTo } from './router-writes.js';
import { hostState, recallAddress, recallPath, watchHostState } from './webkit-history.js';

/** The path that each element last showed, and the source that it belongs to. */
const shown = new WeakMap<Element, { source?: string; path: string | null }>();
/** By parameter, the values that the host's router may have read. It outlives an element, as the router does. */
const seenByRouter = new Map<string, Set<string | null>>();

/**
 * Keeps the host parameter `name` and the frame's page in step, and returns the page to start on. The frame's own
 * navigations already make history entries, so the host's address is only ever replaced.
 */
function syncWithAddress(load: StepContext, name: string, home: URL): URL {
  const { host, signal } = load;
  const source = load.request.source.address;
  const read = () => new URLSearchParams(location.search).get(name);
  watchHostState(signal);
  skipEntriesOnceDead(load);

  function write(path: string | null) {
    shown.set(host, { source, path });
    if (path === read() && hostState() === history.state) return;
    try {
      replaceAddress(hostState(), withHostParam(new URL(location.href), name, path));
    } catch {
      // Safari refuses after 100 changes in ten seconds, and so does a sandboxed host.
      warnOnce(host, 'The browser refused to change the address for "sync-url".');
    }
  }

  function pageInAddress(): URL {
    const path = read();
    const page = path ? followPath(home, path) : home;
    if (!page)
      warnOnce(host, `The "sync-url" parameter is not a plain path such as /docs/page, so it is ignored.`);
    shown.set(host, { source, path });
    return page ?? home;
  }

  load.on('address', (url) => {
    const path = pathOf(new URL(url), home);
    if (path !== undefined) write(path);
  });
  const followAddress = () => {
    if (read() === shown.get(host)!.path) return;
    // Unlike setting `src`, neither adds a history entry. Only a new frame minds the element's referrer policy.
    // In Chromium, a first page that is about to arrive overtakes `replace()`.
    if (load.setting('referrerPolicy') || !load.documents) load.restart();
    else load.frame?.contentWindow?.location.replace(pageInAddress());
  };
  const seen = seenByRouter.get(name) ?? new Set();
  seenByRouter.set(name, seen.add(read()));
  const afterTraversal = (): void => {
    seen.add(read());
    followAddress();
  };
  addEventListener('popstate', afterTraversal, { signal });
  onHistoryWrite((change) => {
    const { path } = shown.get(host)!;
    const answer = answerTo(change, new URL(location.href), name, seen);
    seen.add(read());
    if (answer === 'follow') followAddress();
    else if (answer === 'restore' && change.before.searchParams.get(name) === path) write(path);
    seen.add(read());
  }, signal);

  // A path that the last source left in the address must not steer this one.
  const last = shown.get(host);
  if (last && last.source !== source && last.path === read()) write(null);
  const recalled = recallAddress(signal);
  if (recalled && !last) write(recalled.searchParams.get(name));
  const leftOn = recallPath(signal, () => shown.get(host)!.path);
  if (leftOn && !last) write(leftOn);
  return pageInAddress();
}

export default function syncUrl(request: FrameRequest, load: StepContext): FrameRequest {
  return withUrl(request, syncWithAddress(load, load.host.syncUrl!, request.url!));
}
