import { startTimer } from '../../shared/timer.js';
import { addressOf } from '../failure/advice.js';
import type { ChildNews, LoadFacts } from '../loading/context.js';
import type { Messenger } from '../messaging/trust.js';
import { warnOnce } from '../warn.js';

/** Milliseconds after its `load` by which a page of the app has connected. */
const TIME_TO_CONNECT = 3000;

export interface PresenceListener {
  /** The app has given way to a page that may be a sign-in page, or the browser's error page. */
  onDisconnect(): void;
  /** No page has spoken at all, though the host has calls for one. */
  onSilence(): void;
  onReturn(): void;
}

/** Follows whether the frame still holds the app. A load that resumes one expects it from the start. */
export function watchPresence(
  load: LoadFacts,
  host: Messenger,
  isResumed: boolean,
  listener: PresenceListener,
): void {
  /** How the host knew the last page. A same-origin one needs no child script. */
  let known: 'connected' | 'readable' | undefined = isResumed ? 'connected' : undefined;
  let hasSpoken = false;
  let isLoaded = false;
  let timer: number | undefined;

  function wait(then: () => void, ms: number): void {
    clearTimeout(timer);
    timer = startTimer(then, ms);
  }

  function checkConnection(): void {
    isLoaded = false;
    if (load.child?.open) return;
    const isReadable = !!load.frame!.contentDocument;
    const isGone = known === 'connected' || !isReadable;
    known = isReadable ? 'readable' : undefined;
    if (isGone) listener.onDisconnect();
  }

  function checkSilence(): void {
    if (hasSpoken || load.reader!.hasUsed) return;
    const advice =
      'Unless that is a sign-in page, check that it may be framed, loads child.js and lists this host.';
    warnOnce(host, `${addressOf(load)} did not answer within ${host.timeout} ms. ${advice}`);
    listener.onSilence();
  }

  function onDocument(): void {
    const isReadable = !!load.frame!.contentDocument;
    if (isReadable) listener.onReturn();
    // A resumed page that the host can read may never have had a child script.
    if (isReadable && !(known === 'connected' && hasSpoken)) known = 'readable';
    isLoaded = known === 'connected' || (!!known && !isReadable);
    clearTimeout(timer);
    if (isLoaded) wait(checkConnection, TIME_TO_CONNECT);
    else if (!known && (host.methods || load.memory.called)) wait(checkSilence, host.timeout);
  }

  function onSpeech(): void {
    if (!hasSpoken && !known) listener.onReturn();
    hasSpoken = true;
  }

  function onChild({ type }: ChildNews): void {
    if (type === 'hello') onSpeech();
    if (type === 'open' || type === 'shut') known = type === 'open' ? 'connected' : undefined;
    if (type === 'open') listener.onReturn();
    if (type === 'open' || type === 'shut' || type === 'leave') {
      clearTimeout(timer);
      isLoaded = false;
    }
    // In WebKit `bye` comes after the next page's `load`. For a dead server, Firefox fires none.
    if (type === 'bye' && known) wait(checkConnection, isLoaded ? TIME_TO_CONNECT : host.timeout);
  }

  load.on('document', onDocument);
  load.on('child', onChild);
  load.on('message', onSpeech);
  load.onEnd(() => clearTimeout(timer));
}
