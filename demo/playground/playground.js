import '../../dist/frame-embed.js';
import { debounce } from '../site/debounce.js';
import { buildDocument } from './document.js';

const MAX_CONSOLE_LENGTH = 10_000;

const form = document.querySelector('#editors');
const result = document.querySelector('#result');
const log = document.querySelector('#console');

function run() {
  log.value = '';
  const page = buildDocument(Object.fromEntries(new FormData(form)), location.origin);
  if (page === result.srcdoc) result.reload();
  else result.srcdoc = page;
}

result.addEventListener('message', ({ data }) => {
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
run();
