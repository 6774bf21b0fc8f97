import { html, nothing, type TemplateResult } from 'lit';
import type { Settings } from '../../host/attributes/settings.js';
import { givenTitle, titleOf } from '../../host/frame/build-frame.js';
import type { LoadFacts } from '../../host/loading/context.js';
import { translate } from '../../host/strings.js';
import { icon } from '../../host/view/looks.js';
import { isPdf } from './sizes.js';
import { modeStrings } from './strings.js';

const CROSS = 'M6 6l12 12M18 6L6 18';
const OUTWARD = 'M14 4h6v6M20 4l-6 6M10 20H4v-6M4 20l6-6';
const INWARD = 'M20 10h-6V4M14 10l6-6M4 14h6v6M10 14l-6 6';

/** A custom element in the slot is taken for a design system's button. */
const isControl = (element: Element): boolean =>
  element.matches('button,a[href],input,[tabindex]') || element.localName.includes('-');

const authorsControl = (host: Element): HTMLElement | undefined =>
  [...host.querySelectorAll<HTMLElement>(':scope>[slot=trigger],:scope>[slot=trigger] *')].find(isControl);

export const findTrigger = (host: Settings): HTMLElement | null =>
  authorsControl(host) ?? host.shadowRoot!.querySelector('[part=trigger]');

function triggerLabel(load: LoadFacts): string {
  const { host, request } = load;
  if (givenTitle(load) && !host.strings?.trigger) return titleOf(load);
  const name = (!givenTitle(load) && !request.service && request.url?.host) || titleOf(load);
  return String(translate(host, modeStrings).trigger).replaceAll('{title}', () => name);
}

/** The author's own button or link stands alone. Mere words or a picture go inside ours, for the keyboard's sake. */
function trigger(load: LoadFacts, press: () => void): TemplateResult {
  const { host } = load;
  const review = (): void => host.requestUpdate();
  const onClick = (event: MouseEvent): void => {
    const wantsNewTab =
      (event.ctrlKey || event.metaKey || event.shiftKey) && (event.target as Element).closest('a[href]');
    if (wantsNewTab || event.defaultPrevented) return;
    // A link would be followed, and a button in a form would submit it.
    event.preventDefault();
    press();
  };
  if (authorsControl(host)) return html`<slot name="trigger" @click=${onClick} @slotchange=${review}></slot>`;

  const slot = html`<slot name="trigger" @slotchange=${review}>${triggerLabel(load)}</slot>`;
  const look = host.querySelector(':scope>:is(img,picture)[slot=trigger]') ? 'picture' : 'action main';
  return html`<button type="button" part="trigger" class=${look} aria-haspopup="dialog" @click=${onClick}>${slot}</button>`;
}

const iconButton = (part: string, label: string, path: string, act: (event: Event) => void): TemplateResult =>
  html`<button type="button" part=${part} class="tool" title=${label} aria-label=${label} @click=${act}>${icon(path)}</button>`;

const heading = (load: LoadFacts): TemplateResult =>
  html`<h2 id="title" class="heading" dir="auto">${titleOf(load)}</h2>`;

/** Dialogs whose latest press began on the backdrop. A selection that is dragged out of one must not close it. */
const pressedOutside = new WeakSet<EventTarget>();

export function dialogView(load: LoadFacts, stage: TemplateResult, press: () => void): TemplateResult {
  const { host } = load;
  const close = (): void => {
    host.open = false;
  };
  const onPointerDown = ({ target, currentTarget }: Event): void => {
    if (target === currentTarget) pressedOutside.add(target!);
    else pressedOutside.delete(currentTarget!);
  };
  // The event comes late, when the dialog may be open again.
  const onClose = ({ target }: Event): unknown => (target as HTMLDialogElement).open || close();
  return html`${trigger(load, press)}<dialog
      part="dialog"
      class="plain ${host.mode}"
      aria-labelledby="title"
      @pointerdown=${onPointerDown}
      @click=${({ target }: Event) => pressedOutside.delete(target!) && close()}
      @close=${onClose}
    >
      <div part="header" class="bar">
        ${heading(load)} ${iconButton('close', translate(host, modeStrings).close, CROSS, close)}
      </div>
      ${stage}
    </dialog>`;
}

/** One button serves both ways, so that it keeps the focus. */
export function expandControls(load: LoadFacts): TemplateResult | typeof nothing {
  const { host, frame, request } = load;
  const { open } = host;
  const hasContent = !load.signal.aborted && (frame ?? request.view);
  if (!open && !(host.expandable && hasContent)) return nothing;
  const { expand, collapse } = translate(host, modeStrings);
  const toggle = ({ currentTarget }: Event): void => {
    (currentTarget as HTMLElement).focus({ preventScroll: true });
    host.open = !open;
  };
  // A PDF has its toolbar at the top.
  const corner = isPdf(load) ? 'corner low' : 'corner';
  return html`
    <div part=${open ? 'header' : nothing} class="plain ${open ? 'bar' : corner}">
      ${open ? heading(load) : nothing}
      ${iconButton(open ? 'close' : 'expand', open ? collapse : expand, open ? INWARD : OUTWARD, toggle)}
    </div>
  `;
}
