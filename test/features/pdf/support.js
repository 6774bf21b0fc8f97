import { sendKeys } from '@web/test-runner-commands';
import { CROSS, afterTest, mount, nextEvent, requestsTo, serve, until } from '../../support/element.js';

export const CORS = { 'access-control-allow-origin': '*' };

/** Serves a PDF that `makePdf` builds from `pdf`. */
export const servePdf = (pdf = {}, spec = {}, origin = CROSS) =>
  serve({ name: 'report.pdf', headers: CORS, pdf, ...spec }, origin);

/** The sum of the ranges that were requested, of a file of about this size. */
export async function bytesAskedOf(url, size) {
  const ranges = (await requestsTo(url)).flatMap(({ headers }) => headers.range ?? []);
  const sizes = ranges.map((range) => range.match(/\d+/g)).map(([first, last = size]) => last - first);
  return sizes.reduce((sum, size) => sum + size, 0);
}

export const pdfBlob = async (pdf) => (await fetch(await servePdf(pdf))).blob();

export async function asDataUrl(blob) {
  const reader = new FileReader();
  reader.readAsDataURL(blob);
  await nextEvent(reader, 'load');
  return reader.result;
}

export function asBlobUrl(blob) {
  const url = URL.createObjectURL(blob);
  afterTest(() => URL.revokeObjectURL(url));
  return url;
}

/** The shadow root of the viewer or the card. */
export const surfaceOf = (element) => element.shadowRoot.querySelector('.viewport > div')?.shadowRoot;
export const find = (element, selector) => surfaceOf(element)?.querySelector(selector);

/** The control of that name: the one on show, if several have it. */
export function control(element, name) {
  const controls = [...surfaceOf(element).querySelectorAll('.control')];
  const named = controls.filter((node) => (node.ariaLabel ?? node.textContent).includes(name));
  return named.find(({ offsetWidth }) => offsetWidth) ?? named[0];
}

export const field = (element, name) => until(() => find(element, `.page [name="${name}"]`));
export const frameOf = (element) => element.shadowRoot.querySelector('iframe');

export const pageOf = (element, number) => find(element, `.page[data-page-number="${number}"]`);

/** Mounts an element and resolves once it has loaded. Rejects with the cause if it fails. */
export async function opened(attributes) {
  const element = mount(attributes);
  await new Promise((resolve, reject) => {
    element.addEventListener('load', resolve);
    element.addEventListener('error', ({ message }) => reject(new Error(message)));
  });
  return element;
}

export const inPdfjs = (src, attributes) => opened({ src, 'pdf-viewer': 'pdfjs', width: 600, ...attributes });

/** Resolves once that page is at the top of the viewer, with its text. */
export function showing(element, number) {
  const offset = () =>
    pageOf(element, number)?.getBoundingClientRect().top -
    find(element, '.scroller')?.getBoundingClientRect().top;
  return until(
    () => Math.abs(offset()) < 20 && pageOf(element, number).textContent.includes(`Page ${number}`),
    () => `page ${number} at the top; it is ${offset()} px from it`,
  );
}

/** The share of the first page's pixels that `accept(red, green, blue)` counts. */
export function inkOf(element, accept) {
  const canvas = pageOf(element, 1).querySelector('canvas');
  const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  let count = 0;
  for (let at = 0; at < data.length; at += 4) if (accept(data[at], data[at + 1], data[at + 2])) count++;
  return count / (data.length / 4);
}

export async function press(...keys) {
  for (const key of keys) await sendKeys({ press: key });
}

/** Sends a key to whatever has the focus in the viewer, and says whether the viewer took it. */
export function strike(element, key, modifiers) {
  const event = new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true, ...modifiers });
  return !(surfaceOf(element).activeElement ?? find(element, '.scroller')).dispatchEvent(event);
}

export function type(field, value) {
  field.value = value;
  field.dispatchEvent(new Event('input', { bubbles: true }));
}

/** Resolves with the next link that a script clicks, and keeps the file off this machine's disk. */
export function nextSave() {
  afterTest(() => delete HTMLAnchorElement.prototype.click);
  return new Promise((resolve) => {
    HTMLAnchorElement.prototype.click = function () {
      resolve(this);
    };
  });
}

/** Downloads the file, and opens what was saved in a viewer that remembers nothing. */
export async function savedCopyOf(element) {
  const saved = nextSave();
  await element.pdf.download();
  const blob = await (await fetch((await saved).href)).blob();
  element.remove();
  sessionStorage.clear();
  return inPdfjs(asBlobUrl(blob));
}

/** Replaces a global until the test ends. */
export function replace(name, value) {
  const own = window[name];
  window[name] = value;
  afterTest(() => (window[name] = own));
}

export const widthOf = (element, page = 1) => pageOf(element, page).offsetWidth;
export const fitsWidth = (element, page) =>
  Math.abs(widthOf(element, page) - find(element, '.scroller').clientWidth) <= 1;

/** Sets a field as typing and Enter would. */
export function enter(input, value) {
  input.value = value;
  input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
  input.dispatchEvent(new Event('change'));
}
