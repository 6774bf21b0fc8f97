import type { LoadFacts, StepContext } from '../../host/loading/context.js';
import { pauseMedia } from '../../page/dismissal.js';

const MEDIA_FILE = /\.(mp4|m4v|mov|webm|ogv|mp3|m4a|ogg|wav)$/i;
/** Services that may be playing though they start no video by themselves. None of them holds a form. */
const ALSO_PLAYING = [
  ...['Spotify', 'SoundCloud', 'Apple Music', 'Apple Podcasts', 'Google Drive', 'Dropbox'],
  ...['X', 'Bluesky', 'Reddit', 'Instagram', 'Facebook', 'LinkedIn', 'Pinterest', 'Mastodon'],
];

/** Whether the page is a player that only unloading can stop. A form has no fixed shape, and a player has. */
function mustUnload({ host, request: { service, url, view }, frame, child }: LoadFacts): boolean {
  if (service) return service.plays || ALSO_PLAYING.includes(service.name);
  if (view || child || frame?.contentDocument) return false;
  const path = url?.pathname ?? '';
  return MEDIA_FILE.test(path) || (!!host.aspectRatio && !/\.pdf$/i.test(path));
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
