import { urlOf } from './rewrite.js';
import type { Service, Shape, Surroundings } from './service.js';
import { mastodon } from './services/posts.js';
import { services } from './table.js';

export interface Embed extends Pick<
  Service,
  'name' | 'privacy' | 'needsReferrer' | 'resizeProtocol' | 'resizeOptions'
> {
  url: URL;
  shape: Shape;
  allow: string;
  poster?: string;
  /** It is a video, which a click can start. */
  plays: boolean;
  /** The origins that `url` may redirect to, as a Content-Security-Policy writes them. */
  redirects: string[];
}

/** Pages that only pass the reader on, to an address in their query. Search results and mail link through them. */
const FORWARDER =
  /^(?:google\.com\/url|lm?\.facebook\.com\/l\.php|consent\.(?:youtube|google)\.com\/ml?|youtube\.com\/(?:redirect|attribution_link))$/;

/** What the patterns in the table are matched against. The port stays in, so another port is another host. */
export const addressOf = (link: URL): string =>
  link.host.replace(/^(www|m)\./, '') + link.pathname.replace(/\/+$/, '');

/** The embed for a link to a known service. `provider` is the element's attribute. */
export function findEmbed(pasted: URL, provider: string, around: Surroundings): Embed | undefined {
  const link = destinationOf(pasted);
  if (provider === 'none' || !/^https?:$/.test(link.protocol)) return undefined;
  const address = addressOf(link);
  for (const service of provider === 'mastodon' ? [mastodon] : services) {
    for (const [pattern, rewrite, shape = service.shape ?? {}] of service.routes) {
      const parts = pattern.exec(address)?.slice(1);
      const url = parts && rewrite(parts, link, around);
      if (!url) continue;
      // Only a server of the author's choosing may lack https.
      if (service !== mastodon) url.protocol = 'https:';
      return describe(service, url, typeof shape === 'function' ? shape(link) : shape, around.play);
    }
  }
  return undefined;
}

function destinationOf(link: URL): URL {
  if (!FORWARDER.test(addressOf(link))) return link;
  const target = ['url', 'q', 'u', 'continue'].map((name) => link.searchParams.get(name)).find(Boolean);
  try {
    return target ? new URL(target, link) : link;
  } catch {
    return link;
  }
}

function describe(service: Service, url: URL, shape: Shape, play: boolean): Embed {
  const { name, privacy, needsReferrer, resizeProtocol, resizeOptions } = service;
  const autoplay = play ? service.autoplay : undefined;
  const features = [...(service.allow?.split('; ') ?? []), ...(autoplay ? ['autoplay'] : []), 'fullscreen'];
  return {
    name,
    privacy,
    needsReferrer,
    url: urlOf(url, autoplay),
    shape,
    allow: [...new Set(features)].join('; '),
    poster: service.poster?.(url),
    plays: !!service.autoplay,
    redirects: redirectsOf(service, url),
    resizeProtocol,
    resizeOptions,
  };
}

function redirectsOf(service: Service, url: URL): string[] {
  const domain = service !== mastodon && /^(?:www\.|m\.)?([^.]+\.[^.]+)$/.exec(url.host)?.[1];
  const preferred = domain ? [`https://${service.prefersWww ? 'www.' : ''}${domain}`] : [];
  return [...new Set([...preferred, ...(service.redirects ?? [])])].filter((other) => other !== url.origin);
}
