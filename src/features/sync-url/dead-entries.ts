// Chromium keeps the history entries of a frame that is gone, so Back and Forward seem to do nothing, once for each.
// Here such a press is passed on to the next entry.
/* eslint-disable project/supported-apis -- `skipEntriesOnceDead` tests for the Navigation API. */
import { engine } from '../../host/browser-engine.js';
import type { StepContext } from '../../host/loading/context.js';
import { Delay } from '../../shared/delay.js';

/** Milliseconds between two looks. Chromium fires no event for such a press. */
const INTERVAL = 100;
/** A press that is passed on and changes nothing within so many milliseconds has met the end of the history. */
const PATIENCE = 1000;

/** The keys of the host's entries under which a frame has moved that is now gone. */
const orphaned = new Set<string>();
let watching: AbortController | undefined;

/** The reader is at one end of a run of dead entries, so any press that does nothing goes in this direction. */
function passOnPresses(navigation: Navigation, direction: number, signal: AbortSignal): void {
  // The only sign of a press is a new copy of the same state.
  let state: unknown = history.state;
  const note = (): void => void (state = history.state);
  const turnRound = new Delay(() => (direction = -direction), PATIENCE);
  const timer = setInterval(() => {
    if (Object.is(history.state, state)) return;
    note();
    history.go(direction);
    turnRound.cancel();
    turnRound.start();
  }, INTERVAL);
  navigation.addEventListener('currententrychange', note, { signal });
  addEventListener('pageshow', note, { signal });
  signal.addEventListener('abort', () => {
    clearInterval(timer);
    turnRound.cancel();
  });
}

function onEntryChange(this: Navigation, { from }: NavigationCurrentEntryChangeEvent): void {
  const { key, index } = this.currentEntry!;
  if (key === from.key) return;
  watching?.abort();
  if (!orphaned.has(key)) return;
  watching = new AbortController();
  passOnPresses(this, Math.sign(index - from.index), watching.signal);
}

/** Keeps Back and Forward working where a router removes this load's frame, and the reader returns. */
export function skipEntriesOnceDead(load: StepContext): void {
  const { navigation } = window;
  // A page may have its own `var navigation`, and one with an opaque origin has no entries.
  if (engine !== 'chromium' || !navigation?.currentEntry) return;
  const keys = new Set<string>();
  load.on('address', () => keys.add(navigation.currentEntry!.key));
  load.onEnd(() => {
    // This frame may have taken the reader anywhere in the run.
    if (keys.has(navigation.currentEntry?.key ?? '')) watching?.abort();
    for (const key of keys) orphaned.add(key);
    // It must outlive the element, and hear of the return before the router brings a new one.
    if (keys.size) navigation.addEventListener('currententrychange', onEntryChange);
  });
}
