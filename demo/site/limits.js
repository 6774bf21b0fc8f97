// What an example loses when the site is served as plain files, and how to tell the user.
import { create } from './dom.js';
import { hasServer } from './hosting.js';
import { hasSecondOrigin } from './origins.js';

/** The answers that only the demo's server can give are all under server/. */
const SERVER_PATH = /["'`/]server\//g;
const SERVER_CHOICE = /\svalue="server\//g;

function note(kind, before, after) {
  const element = create('p', { className: 'limit' }, before, create('code', {}, 'npm start'), after);
  element.dataset.needs = kind;
  return element;
}

/** An example that only offers the server's pages as choices still runs, without those. */
export const canRun = (source) =>
  hasServer || source.match(SERVER_PATH)?.length === source.match(SERVER_CHOICE)?.length;

export function disableServerChoices(fragment) {
  if (hasServer) return;
  for (const choice of fragment.querySelectorAll('[value^="server/"]')) choice.disabled = true;
}

/** A paragraph that says what is missing here, or nothing. */
export function limitOf(source) {
  if (!canRun(source)) {
    const reason = 'This example needs answers that a plain file server cannot give. Run ';
    return note('server', reason, ' in a clone to see it work.');
  }
  if (!hasServer && source.match(SERVER_CHOICE)) {
    return note('server-in-part', 'The disabled choices need the server that ', ' gives.');
  }
  if (!hasSecondOrigin && source.includes('https://other.example')) {
    const reason = 'Here the framed page comes from this same origin. ';
    return note('second-origin', reason, ' serves it from a second one, as the source has it.');
  }
  return undefined;
}
