import { buildFrame } from '../frame/build-frame.js';
import type { Frame } from '../frame/frame.js';
import { catchUp } from '../other-sources.js';
import { readUrl } from '../urls/read-url.js';
import { chunkFailure } from '../warn.js';
import { CONSENT_TOO_LATE } from '../wrapping/unusable.js';
import { Companions } from './companions.js';
import type { StepResult } from './context.js';
import type { Load } from './load.js';
import { loadFeature, loadedFeature } from './loader.js';
import { featuresFor, isCalledPdf, rowsBeforeFrame, type StepRow } from './plan.js';
import { hasBrowsersRequest } from './source.js';

/** Takes a load from its source to a frame. With `atOnce` it does so before it returns, unless a step must wait. */
export async function run(load: Load, atOnce?: boolean): Promise<void> {
  const { host } = load;
  const hasLeft = hasBrowsersRequest(load.request.source);
  if (hasLeft || (host.loading === 'eager' && host.consent === null && host.mode === 'inline')) load.begin();
  else load.wait();
  const resolved = resolveSource(load);
  if (!('reason' in resolved)) load.advance(resolved);
  // The box is rendered first, every change of this task counts, and no listener runs in the middle of an update.
  if (atOnce) host['performUpdate']();
  else {
    do await host.updateComplete;
    while (host.isUpdatePending);
  }

  const companions = new Companions(load);
  if ('reason' in resolved) load.fail(resolved);
  for (const rows of rowsBeforeFrame(load)) {
    for (const row of rows) {
      if (hasStopped(load) || !row.when(load)) continue;
      const waiting = 'step' in row ? takeStep(load, row) : load.awaitFeature(companions.start(row));
      if (!waiting) continue;
      fetchAhead(load);
      await waiting;
    }
    if (hasStopped(load)) return;
    load.begin();
  }
  show(load);
  if (hasLeft && host.consent !== null) load.fail(CONSENT_TOO_LATE);
}

/** Shows an empty frame, for links and forms to target. */
export function runEmpty(load: Load): void {
  new Companions(load);
  load.showFrame(buildFrame(load) as Frame);
}

const hasStopped = ({ signal, error }: Load): boolean =>
  signal.aborted || (!!error && error.reason !== 'timeout');

/** While one row waits, the chunks of all the others travel. A row that needs one reports its failure. */
function fetchAhead(load: Load): void {
  for (const name of featuresFor(load)) loadFeature(name).catch(() => {});
}

function resolveSource(load: Load): StepResult {
  const { request, host } = load;
  if (!request.source.address) return request;
  const url = readUrl(request.source.address);
  if ('reason' in url) return url;
  // Browsers refuse to open a data: URL from a link. A blob would open as the host, outside any sandbox.
  const isPlainBlob = url.protocol === 'blob:' && load.setting('sandbox') === null && !isCalledPdf(host);
  const opensFromLink = url.protocol.startsWith('http') || isPlainBlob;
  return { ...request, url, link: opensFromLink ? url.href : undefined };
}

/** Returns a promise only if there is something to wait for. */
function takeStep(load: Load, row: StepRow): Promise<void> | undefined {
  // A stream may have grown while the step waited.
  const accept = (result: StepResult): void =>
    'reason' in result ? load.fail(result) : load.advance({ ...result, source: load.request.source });
  const fail = (error: unknown): void =>
    load.fail({ reason: 'unsupported', message: chunkFailure(error), cause: 'chunk' });
  if (row.needs && !loadedFeature(row.needs)) {
    const goOn = () => (load.signal.aborted ? undefined : takeStep(load, row));
    return load.awaitFeature(loadFeature(row.needs)).then(goOn, fail);
  }
  const result = row.step(load.request, load);
  // A step may fetch more code of its own.
  if (result instanceof Promise) return result.then(accept, fail);
  accept(result);
  return undefined;
}

function show(load: Load): void {
  const { view, source } = load.request;
  if (view) load.showView(view);
  else {
    const frame = buildFrame(load);
    if ('reason' in frame) return load.fail(frame);
    load.showFrame(frame);
    if (source.wrapped) catchUp(load, source.wrapped.frame!);
  }
  load.changed();
  load.host.dispatchEvent(new Event('loadstart'));
}
