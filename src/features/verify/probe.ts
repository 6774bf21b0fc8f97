import { engine } from '../../host/browser-engine.js';
import type { FrameFailure } from '../../host/events.js';
import { checksFor, type Checks } from './checks.js';
import type { RequestOptions } from './stage.js';

export interface ProbeOptions extends RequestOptions {
  /** Resolves when the real frame fires `load`. */
  frameLoaded: Promise<unknown>;
  /** Whether the real frame has a `sandbox`. */
  sandboxed?: boolean;
}

const UNREACHABLE: FrameFailure = { reason: 'unreachable', message: 'The server could not be reached.' };
const UNREACHABLE_OR_PRIVATE: FrameFailure = {
  reason: 'unreachable',
  message: 'The server could not be reached, or it refuses requests from other sites.',
};
const HTTP_ERROR: FrameFailure = { reason: 'http', message: 'The server answered with an error status.' };
const REFUSED: FrameFailure = {
  reason: 'blocked',
  message: 'The page does not allow this site to frame it.',
};
const REFUSED_OR_HTTP_ERROR: FrameFailure = {
  reason: 'blocked',
  message: 'The page does not allow this site to frame it, or its server answered with an error status.',
};

/** WebKit's player for these looks just like its refusal to frame. */
const MEDIA_PATH = /\.(aac|flac|m3u8|m4[av]|mov|mp[34]|og[agv]|opus|wav|webm)$/i;

/** Asks for `url` again, out of sight. Resolves with why a frame cannot show it, or undefined if in any doubt. */
export async function probe(
  url: string,
  options: ProbeOptions,
  signal: AbortSignal,
): Promise<FrameFailure | undefined> {
  const checks = checksFor(url, options, signal);
  const aborted = new Promise<undefined>((resolve) => {
    signal.addEventListener('abort', () => resolve(undefined), { once: true });
  });
  try {
    const result = await checks.asObject(true);
    if (result === 'emptied') return MEDIA_PATH.test(new URL(url).pathname) ? undefined : REFUSED;
    if (result === 'failed') return await Promise.race([explain(checks, options), aborted]);
  } catch {
    // Aborted, or the host keeps us out of our own helper frame, as a sandboxed host does.
  }
  return undefined;
}

/** Finds why the <object> failed, which it also does for a few things that a frame shows well. */
async function explain(checks: Checks, { frameLoaded, sandboxed }: ProbeOptions) {
  const response = await checks.readable();
  // That request had no cookies, so a demand for them says nothing about the frame's.
  if (response && response.status >= 400 && ![401, 403].includes(response.status)) {
    const { status } = response;
    return { ...HTTP_ERROR, message: `The server answered with status ${status}.`, httpStatus: status };
  }

  const answered = Boolean(response) || (await checks.answers());
  if (!answered && engine !== 'chromium') {
    if (!(await checks.loadsAsFrame())) return UNREACHABLE;
    // Firefox fails the <object> of a good page that has a Cross-Origin-Resource-Policy.
    if (engine === 'firefox') return undefined;
  }

  // A download or a 204 fails the <object> too. Its frame never loads, and the timeout reports that.
  await frameLoaded;
  if (engine === 'webkit') return HTTP_ERROR;
  if (engine === 'chromium' && answered && !(await checks.prefetches())) return HTTP_ERROR;

  if (!sandboxed && navigator.pdfViewerEnabled && (await mayShowInFrame(checks, response))) return undefined;
  if (!answered) return UNREACHABLE_OR_PRIVATE;
  return engine === 'chromium' || response?.ok ? REFUSED : REFUSED_OR_HTTP_ERROR;
}

/** For a URL that failed in our sandbox, as every PDF does. Without it, a refused or failed page still fails. */
async function mayShowInFrame(checks: Checks, response?: Response): Promise<boolean> {
  // A page would run without the sandbox, so one that has recovered since its first failure must stop here.
  if ((await checks.asObject(true)) !== 'failed') return true;
  const isPage = response?.ok && /html/i.test(response.headers.get('content-type') ?? '');
  return !isPage && (await checks.asObject(false)) !== 'failed';
}
