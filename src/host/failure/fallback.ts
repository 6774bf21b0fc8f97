import { html, nothing, type TemplateResult } from 'lit';
import { fetchFailureView } from '../features.js';
import type { LoadFacts } from '../loading/context.js';
import type { Load } from '../loading/load.js';
import { onDemand } from '../on-demand.js';
import { defaultStrings, translate } from '../strings.js';
import { hasContent } from '../view/has-content.js';

/** A failure leaves our link to the source, unless the author gave one. */
export const needsLink = ({ host, error, request }: LoadFacts): unknown =>
  error &&
  error.reason !== 'invalid-url' &&
  request.link &&
  !host.querySelector(':scope>a:not([slot]),:scope>:not([slot]) a');

/** The author's words replace ours, but a failure still leaves a link. */
function actions(load: Load, custom: boolean, retry: () => void): TemplateResult {
  const { host, error, request } = load;
  const strings = translate(host, defaultStrings);
  const link = html`<a
    part="link"
    class="action main"
    target="_blank"
    rel="noopener"
    href=${request.link}
    referrerpolicy=${host.referrerPolicy ?? nothing}
    >${strings.open}</a
  >`;
  const button = html`<button part="retry" class="action" @click=${retry}>${strings.retry}</button>`;
  const mayPass = onDemand(host, fetchFailureView)?.mayPass(error!) ?? error!.reason !== 'invalid-url';
  return html`<div class="actions">${needsLink(load) ? link : nothing} ${!custom && mayPass ? button : nothing}</div>`;
}

/** One sentence, until the chunk with the finished view is here. */
function explanation(load: Load, custom: boolean): unknown {
  const { slow, failed } = translate(load.host, defaultStrings);
  const sentence = load.error!.reason === 'timeout' ? slow : failed;
  return onDemand(load.host, fetchFailureView)?.explain(load, custom) ?? (custom ? nothing : sentence);
}

/** The author's fallback. Even while hidden, it tells when a `<source>` or a `<template>` comes or goes. */
export const defaultSlot = (host: Load['host'], shown?: boolean): TemplateResult =>
  html`<slot ?hidden=${!shown} @slotchange=${() => host.requestUpdate()}></slot>`;

/** What shows after a failure. */
export function fallback(load: Load, retry: () => void): TemplateResult {
  const { host, showsFallback } = load;
  const custom = showsFallback && hasContent(host);
  const ours = showsFallback ? [explanation(load, custom), actions(load, custom, retry)] : nothing;
  return html`<div part="fallback" class="panel ${load.content ? 'beside' : ''}" role="alert" ?hidden=${!showsFallback}>${defaultSlot(host, custom)}${ours}</div>`;
}
