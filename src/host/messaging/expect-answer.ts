import type { Load } from '../loading/load.js';
import type { Messenger } from './trust.js';

/**
 * A page that refuses to be framed still fires `load`. Where a resize script in it should speak, silence gives it away.
 * Returns the function to call on each message.
 */
export function expectAnswer(load: Load, host: Messenger): () => void {
  let answered = false;
  let listening = false;
  load.on('loaded', () => {
    // An app that takes calls may well start at a sign-in page, which is just as silent.
    const expectsScript = !!host.resizeProtocol && !host.methods && !load.memory.called;
    listening = expectsScript && !answered && !load.frame!.contentDocument;
    if (listening) load.expect('answer');
  });
  return () => {
    const failedOtherwise = load.error && load.error.reason !== 'timeout';
    if (listening && !failedOtherwise) load.answered();
    answered = true;
    listening = false;
  };
}
