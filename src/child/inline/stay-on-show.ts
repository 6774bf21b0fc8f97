// Chromium puts its error page in the place of a document whose navigation was refused. So forms and refreshes are
// called off before they get that far. Nothing here enforces anything.
import { afterPageListeners } from '../../page/links.js';

const REFRESH_ADDRESS = /^[\d.\s]+[;,\s]\s*(?:url\s*=\s*)?['"]?([^'"]+)/i;

export function stayOnShow(report: (url: string) => void): void {
  cancelForms(report);
  cancelRefresh(window.stop.bind(window), report);
}

function cancelForms(report: (url: string) => void): void {
  // A field can shadow a form's properties, so only attributes are read.
  function isRefused(form: HTMLFormElement, button?: HTMLElement | null): boolean {
    const read = (name: string) => button?.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? '';
    if (read('method').toLowerCase() === 'dialog') return false;
    if (read('action')) report(resolve(read('action')));
    return true;
  }
  addEventListener(
    'submit',
    (event) =>
      afterPageListeners(event, () => {
        if (!event.defaultPrevented && isRefused(event.target as HTMLFormElement, event.submitter))
          event.preventDefault();
      }),
    true,
  );
  // This fires no event.
  const { submit } = HTMLFormElement.prototype;
  HTMLFormElement.prototype.submit = function () {
    if (!isRefused(this)) submit.call(this);
  };
}

function cancelRefresh(stop: () => void, report: (url: string) => void): void {
  addEventListener('load', () => {
    const refresh = document.querySelector<HTMLMetaElement>('meta[http-equiv=refresh i]');
    if (!refresh) return;
    stop();
    const address = REFRESH_ADDRESS.exec(refresh.content)?.[1];
    if (address) report(resolve(address));
  });
}

/** A link resolves any address without throwing. */
const resolve = (href: string): string => Object.assign(document.createElement('a'), { href }).href;
