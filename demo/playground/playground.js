import '../../dist/frame-embed.js';
import { debounce } from '../site/debounce.js';
import { keepForm } from '../site/keep-form.js';
import { recall, remember } from '../site/session.js';
import { buildDocument } from './document.js';

const MAX_CONSOLE_LENGTH = 10_000;
const UNFINISHED = 'The last run did not finish, so this code has not been started. Press Run.';

const form = document.querySelector('#editors');
const result = document.querySelector('#result');
const log = document.querySelector('#console');

function run() {
  log.value = '';
  remember('running', true);
  const page = buildDocument(Object.fromEntries(new FormData(form)), location.origin);
  if (page === result.srcdoc) result.reload();
  else result.srcdoc = page;
}

result.addEventListener('message', ({ data }) => {
  if (data?.type === 'ran') remember('running', false);
  if (data?.type !== 'console') return;
  log.value = `${log.value}${data.text}\n`.slice(-MAX_CONSOLE_LENGTH);
  log.scrollTop = log.scrollHeight;
});
result.addEventListener(
  'resize',
  ({ height }) => (document.querySelector('#size').textContent = `${height} px`),
);
form.addEventListener(
  'input',
  debounce(() => form.live.checked && run()),
);
form.addEventListener('submit', (event) => {
  event.preventDefault();
  run();
});
// A reload is the way out of an endless loop, which must not then start again.
if (keepForm(form) && recall('running')) log.value = UNFINISHED;
else run();
