import type { LoadFacts, StepContext } from '../../host/loading/context.js';
import { pauseMedia } from '../../page/dismissal.js';
import { isPdf } from './sizes.js';

const MEDIA_FILE = /\.(mp4|m4v|mov|webm|ogv|mp3|m4a|ogg|wav)$/i;
/** Services that may be playing though they start no video by themselves. None of them holds a form. */
const ALSO_PLAYING = [
  ...['Spotify', 'SoundCloud', 'Apple Music', 'Apple Podcasts', 'Google Drive', 'Dropbox'],
  ...['X', 'Bluesky', 'Reddit', 'Instagram', 'Facebook', 'LinkedIn', 'Pinterest', 'Mastodon'],
];

/** `autoplay`, unless it is followed by `'none'`. */
const ALLOWS_AUTOPLAY = /(^|;)\s*autoplay\b(?!\s+'none')/i;

/** Whether the page is a player that only unloading can stop. A form may have a fixed shape too, but does not play. */
export function mustUnload(load: LoadFacts): boolean {
  const { host, request, frame, child } = load;
  const { service, url, view } = request;
  if (view || isPdf(load)) return false;
  if (service) return service.plays || ALSO_PLAYING.includes(service.name);
  if (child || frame?.contentDocument) return false;
  return (
    MEDIA_FILE.test(url?.pathname ?? '') ||
    (!!host.aspectRatio && ALLOWS_AUTOPLAY.test(load.setting('allow') ?? ''))
  );
}

export function pausePage({ child, frame }: LoadFacts): void {
  child?.send({ type: 'hidden' });
  pauseMedia(frame?.contentDocument);
}

/** For a dialog that has closed. A new load waits for the next opening. */
export function silence(load: StepContext): void {
  if (load.signal.aborted) return;
  // A load that is still behind its prompt would start out of sight, once consent came from elsewhere.
  const isUnderWay = !load.frame && !load.request.view;
  if (isUnderWay || mustUnload(load)) load.restart();
  else pausePage(load);
}
