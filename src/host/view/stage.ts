import { html, type TemplateResult } from 'lit';
import type { ModeController } from '../features.js';
import type { Load } from '../loading/load.js';
import { defaultStrings, directionOf, translate } from '../strings.js';
import { defaultSlot, fallback, standIn } from '../failure/fallback.js';

function indicator({ host, status, request, contributed }: Load): TemplateResult {
  const isHidden =
    status !== 'loading' || !!request.view || contributed.showsHtml?.() || contributed.isReplacing?.();
  const { loading } = translate(host, defaultStrings);
  const notice = html`<slot name="loading"><span class="notice" dir=${directionOf(loading)}>${loading}</span></slot>`;
  return html`<div part="loading" class="panel" role="status" ?hidden=${isHidden}>${notice}</div>`;
}

function panels(load: Load, retry: () => void): TemplateResult {
  // A page may hold hundreds of embeds that wait, so they have no more than they need.
  if (load.status === 'waiting') return load.awaitsFeature ? standIn(load) : defaultSlot(load.host);
  return html`${indicator(load)}<slot name="overlay" ?hidden=${!load.content}></slot>${fallback(load, retry)}${load.contributed.notice?.()}`;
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
  if (modes) return modes.surround(layers);
  // A dialog whose chunk is late leaves a link in place of its button, and one whose chunk has failed the fallback.
  if (load.error) return layers;
  return load.host.querySelector(':scope>[slot=trigger]')
    ? html`<slot name="trigger"></slot>`
    : standIn(load);
}
