import { beforeConsent, beforeFrame, type StepRow } from '../features.js';
import { chunkFailure, warnOnce } from '../warn.js';
import { buildFrame } from './build-frame.js';
import { Companions } from './companions.js';
import type { StepResult } from './context.js';
import type { Load } from './load.js';
import { readUrl } from '../urls/read-url.js';
import type { FrameRequest } from './request.js';

/** Takes a load from its source to a frame. With `atOnce` it does so before it returns, unless a step must wait. */
export async function run(load: Load, atOnce?: boolean): Promise<void> {
  const { host } = load;
  if (host.loading === 'eager' && host.consent === null && host.mode === 'inline') load.begin();
  else load.wait();
  const resolved = resolveSource(load.request);
  if (!('reason' in resolved)) load.advance(resolved);
  // The box is rendered first, and no listener runs in the middle of an update.
  if (atOnce) host['performUpdate']();
  else await undefined;

  const companions = new Companions(load);
  if ('reason' in resolved) load.fail(resolved);
  for (const rows of [beforeConsent, beforeFrame]) {
    for (const row of rows) {
      if (hasStopped(load) || !row.when(load)) continue;
      await ('step' in row ? takeStep(load, row) : companions.start(row));
    }
    if (hasStopped(load)) return;
    load.begin();
  }
  show(load);
}

/** Shows an empty frame, for links and forms to target. */
export function runEmpty(load: Load): void {
  new Companions(load);
  load.showFrame(buildFrame(load) as HTMLIFrameElement);
}

const hasStopped = ({ signal, error }: Load): boolean =>
  signal.aborted || (!!error && error.reason !== 'timeout');

function resolveSource(request: FrameRequest): StepResult {
  if (!request.source.address) return request;
  const url = readUrl(request.source.address);
  if ('reason' in url) return url;
  // Browsers refuse to open a data: URL from a link.
  return { ...request, url, link: /^(http|blob)/.test(url.protocol) ? url.href : undefined };
}

function accept(load: Load, result: StepResult): void {
  if ('reason' in result) load.fail(result);
  else load.advance(result);
}

export async function takeStep(load: Load, row: StepRow): Promise<void> {
  try {
    const step = await row.step();
    if (!load.signal.aborted) accept(load, await step(load.request, load));
  } catch (error) {
    const message = chunkFailure(error);
    if (row.optional) warnOnce(load.host, message);
    else load.fail({ reason: 'unsupported', message });
  }
}

function show(load: Load): void {
  const { view } = load.request;
  if (view) load.viewport.append(view);
  else {
    const frame = buildFrame(load);
    if ('reason' in frame) return load.fail(frame);
    load.showFrame(frame);
  }
  load.changed();
  load.host.dispatchEvent(new Event('loadstart'));
}
