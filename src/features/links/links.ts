import type { LoadFacts, StepResult } from '../../host/loading/context.js';
import { withDefaults, type FrameRequest } from '../../host/loading/request.js';
import { warnOnce } from '../../host/warn.js';
import { adviceFor } from './advice.js';
import { resolveHandle } from './bluesky.js';
import { type Embed, findEmbed } from './find-embed.js';
import type { Shape } from './service.js';

/** For a map or a post in an element that has no size yet. */
const USUAL_WIDTH = 640;

function hostnames(): string[] {
  const ancestors = [...(location.ancestorOrigins ?? [])];
  // Without `ancestorOrigins`, the referrer names at least the parent.
  if (!location.ancestorOrigins && parent !== window) ancestors.push(document.referrer);
  const known = [location.href, ...ancestors].filter((address) => /^https?:/.test(address));
  return known.map((address) => new URL(address).hostname);
}

function embedFor(
  { link }: FrameRequest,
  { host, memory, viewport }: LoadFacts,
  measured: boolean,
): Embed | undefined {
  if (!link) return undefined;
  const around = {
    hostnames: hostnames(),
    // Getters, so that only a link that depends on them forces a layout.
    get width() {
      return (measured && viewport.offsetWidth) || USUAL_WIDTH;
    },
    get height() {
      return (measured && viewport.offsetHeight) || USUAL_WIDTH * 0.75;
    },
    play: !!memory.play || (host.loading === 'click' && !!memory.activated),
  };
  return findEmbed(new URL(link), host.provider, around);
}

function boxFor({ ratio, toolbar, height, minHeight, width }: Shape): FrameRequest['shape'] {
  const sizes = {
    height: height ? `${height}px` : undefined,
    width: width ? `min(100%, ${width}px)` : undefined,
  };
  return (authored) => {
    // A ratio beats a height, so it has to stand back when the author gives one.
    const yields = authored.height !== undefined || authored.resize === 'both';
    if (!ratio || yields || authored.aspectRatio !== undefined) return sizes;
    return {
      ...sizes,
      aspectRatio: ratio,
      minHeight: minHeight ? `${minHeight}px` : undefined,
      toolbarHeight: toolbar,
    };
  };
}

/** Turns a pasted link into the request for its embed, whose `link` stays the pasted one. Other requests pass through. */
export function recognizeLink(request: FrameRequest, load: LoadFacts): StepResult {
  const embed = embedFor(request, load, false);
  const advice = adviceFor(request.url!, !!embed);
  if (advice?.loads) warnOnce(load.host, advice.message);
  else if (advice) return { reason: 'unsupported', message: advice.message };
  if (!embed) return request;
  const { name, privacy, poster, plays, url, allow, resizeProtocol, resizeOptions } = embed;
  // Set on the frame, it beats a stricter policy of the page.
  const referrerPolicy = embed.needsReferrer ? 'strict-origin-when-cross-origin' : undefined;
  return withDefaults(
    { ...request, url, service: { name, plays, privacy }, shape: boxFor(embed.shape) },
    { allow, poster, referrerPolicy, resizeProtocol, resizeOptions },
  );
}

/** For a request that has left, and so keeps its address: says whose page it is, and how that reports its size. */
export function identifyService(request: FrameRequest, load: LoadFacts): StepResult {
  const embed = embedFor(request, load, false);
  if (!embed) return request;
  const { name, privacy, plays, resizeProtocol, resizeOptions } = embed;
  return withDefaults({ ...request, service: { name, plays, privacy } }, { resizeProtocol, resizeOptions });
}

/** Adds what is known only once the frame may load: a click, the box's size, a Bluesky account. */
export async function completeLink(request: FrameRequest, load: LoadFacts): Promise<StepResult> {
  await load.host.updateComplete;
  const { url, allow } = embedFor(request, load, true)!;
  try {
    return withDefaults({ ...request, url: await resolveHandle(url, load.signal) }, { allow });
  } catch (error) {
    return {
      reason: 'unreachable',
      message: `The Bluesky handle was not resolved: ${(error as Error).message}`,
    };
  }
}
