import { isWindowMessage } from '../../shared/protocol.js';
import type { LoadFacts } from '../loading/context.js';
import type { Occupant } from '../messaging/occupant.js';
import { onWindow } from '../window-events.js';

/** For inline HTML, whose child script shows the key that the host wrote into it. No other document has that. */
export function inlineDocument(load: LoadFacts, key: string): Occupant {
  let isOwn = false;
  /** Once it has begun to leave, a window message counts only if the document still answers after it. */
  let mayHaveLeft = false;
  const held: (() => void)[] = [];

  load.on('child', ({ type }) => {
    if (type === 'pong') held.shift()?.();
    if (type !== 'bye') return;
    isOwn = false;
    for (const take of held.splice(0)) take();
  });
  load.on('document', () => {
    // `document.open()` removes the listeners that would tell.
    if (load.documents > 1) mayHaveLeft = true;
  });
  // The last message of a document has no source.
  const stop = onWindow<MessageEvent<unknown>>('message', ({ data }) => {
    if (isWindowMessage(data, 'leaving') && data.key === key) mayHaveLeft = true;
  });
  load.onEnd(stop);

  return {
    get isOwn() {
      return isOwn;
    },
    greet(shown) {
      isOwn = shown === key;
    },
    replaced() {
      isOwn = false;
    },
    admit(take) {
      if (!isOwn || !mayHaveLeft) return take();
      held.push(take);
      load.child!.send({ type: 'ping' });
    },
    post(data, transfer) {
      if (isOwn) load.child!.send({ type: 'post', data }, transfer);
      return isOwn;
    },
  };
}
