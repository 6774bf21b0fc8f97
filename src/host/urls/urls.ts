import type { LoadFacts, StepResult } from '../loading/context.js';
import type { FrameRequest } from '../loading/request.js';
import { langOf } from '../strings.js';
import { warnOnce } from '../warn.js';
import { forwardParams, mergeParams } from './params.js';
import { fillPlaceholders } from './placeholders.js';

/** A pasted link stays the one that the fallback offers. */
export const withUrl = (request: FrameRequest, url: URL): FrameRequest => ({
  ...request,
  url,
  link: request.link && !request.service ? url.href : request.link,
});

/** In any other URL a query would be part of the content, or of the blob's name. */
export const isWebPage = ({ url }: FrameRequest): boolean => !!url?.protocol.startsWith('http');

/** Runs before anything looks at the URL. */
export function fillSource(request: FrameRequest, { host }: LoadFacts): StepResult {
  const page = { url: new URL(location.href), base: host.baseURI, lang: langOf(host) ?? navigator.language };
  try {
    return withUrl(request, fillPlaceholders(request.source.address!, page));
  } catch (error) {
    return { reason: 'invalid-url', message: (error as Error).message };
  }
}

/** Applies `params` and `forward-params`, as the host's address is when the frame may load. */
export function addParameters(request: FrameRequest, load: LoadFacts): FrameRequest {
  const { params, forwardParams: rules, syncUrl } = load.host;
  if (!isWebPage(request)) {
    warnOnce(load.host, '"params", "forward-params" and "sync-url" need an http(s) URL.');
    return request;
  }
  const hostQuery = new URLSearchParams(location.search);
  if (syncUrl) hostQuery.delete(syncUrl);
  const home = forwardParams(mergeParams(request.url!, String(params ?? '')), rules ?? '', hostQuery);
  return withUrl(request, home);
}
