import { html, type TemplateResult } from 'lit';
import { fetchFailureView, type ModeController } from '../features.js';
import type { Load } from '../loading/load.js';
import { onDemand } from '../on-demand.js';
import { defaultStrings, translate } from '../strings.js';
import { create } from './dom.js';
import { defaultSlot, fallback } from '../failure/fallback.js';

function indicator({ host, status, request }: Load): TemplateResult {
  const notice = html`<slot name="loading"><span class="notice">${translate(host, defaultStrings).loading}</span></slot>`;
  return html`<div part="loading" class="panel" role="status" ?hidden=${status !== 'loading' || !!request.view}>${notice}</div>`;
}

function panels(load: Load, retry: () => void): TemplateResult {
  // A page may hold hundreds of embeds that wait, so they have no more than they need.
  if (load.status === 'waiting') return defaultSlot(load.host);
  return html`${indicator(load)}<slot name="overlay" ?hidden=${!load.content}></slot>${fallback(load, retry)}`;
}

/** The shadow tree: layers in one grid cell. The spacer and the viewport are sized and filled by hand.
 * The empty title keeps the element's own, which names the frame, from showing as a tooltip. */
export function stage(
  load: Load,
  spacer: Element,
  retry: () => void,
  modes?: ModeController,
): TemplateResult {
  const layers = html`<div class="stage" title="">${spacer}${modes?.controls()}${load.viewport}${load.renderPrompt()}${panels(load, retry)}</div>`;
  if (load.host.mode === 'inline') return layers;
  // A dialog whose chunk has failed leaves the fallback in place of its button.
  return modes?.surround(layers) ?? (load.error ? layers : html`<slot name="trigger"></slot>`);
}

/** The frame alone, and the author's fallback content whenever there is no frame to wait for. */
export function showBareStage(load: Load, spacer: Element): void {
  const { host, viewport, status } = load;
  if (!viewport.parentNode)
    host.renderRoot.append(
      create('div', { class: 'stage' }, spacer, viewport, create('div', {}, create('slot'))),
    );
  const panel = viewport.nextSibling as HTMLElement;
  panel.hidden = status === 'loading' || status === 'loaded';
  onDemand(host, fetchFailureView)?.finishBareStage(load, panel);
}
