import { html, nothing, type TemplateResult } from 'lit';
import type { LoadFacts } from '../loading/context.js';
import type { Load } from '../loading/load.js';
import { defaultStrings, directionOf, translate } from '../strings.js';
import { contentOf } from '../view/content.js';
import { mayPass } from './describe.js';
import { explain, sentenceFor } from './failure.js';

/** The author's fallback, if it can be shown. An adopted frame is in the same slot, and keeps it while it is on show. */
const ownFallback = ({ host, request, viewport }: LoadFacts): Node[] =>
  viewport.querySelector(':scope>slot') ? [] : contentOf(host, request.source.wrapped?.frame?.element);

const hasFallback = (load: LoadFacts): boolean => ownFallback(load).length > 0;

/** Such a link says nothing of what went wrong. One with a picture is a design of the author's. */
const isOnlyLink = ([first, ...others]: Node[]): boolean =>
  !others.length && first instanceof Element && first.matches('a:not(:has(img,video))');

/** A failure leaves our link to the source, unless the author gave one. */
export function needsLink(load: LoadFacts): unknown {
  const { host, error, request } = load;
  const hasOwnLink = hasFallback(load) && host.querySelector(':scope>a:not([slot]),:scope>:not([slot]) a');
  return error && error.reason !== 'invalid-url' && request.link && !hasOwnLink;
}

const linkToSource = (load: LoadFacts, look?: string): TemplateResult => html`<a
    part="link"
    class=${look ?? nothing}
    target="_blank"
    rel="noopener"
    href=${load.request.link}
    referrerpolicy=${load.setting('referrerPolicy') ?? nothing}
    >${translate(load.host, defaultStrings).open}</a
  >`;

/** The author's words replace ours, but a failure still leaves a link. A link alone replaces only our link. */
function actions(load: Load, custom: boolean, retry: () => void): TemplateResult {
  const ours = needsLink(load) ? linkToSource(load, 'action main') : nothing;
  const link = isOnlyLink(ownFallback(load)) ? defaultSlot(load.host, true) : ours;
  const label = translate(load.host, defaultStrings).retry;
  const button = html`<button part="retry" class="action" @click=${retry}>${label}</button>`;
  return html`<div class="actions">${link} ${!custom && mayPass(load.error!, load.cause) ? button : nothing}</div>`;
}

/** The author's fallback. Even while hidden, it tells when a `<source>` or a `<template>` comes or goes. */
export const defaultSlot = (host: Load['host'], shown?: boolean): TemplateResult =>
  html`<slot ?hidden=${!shown} @slotchange=${() => host.requestUpdate()}></slot>`;

/** What shows until a chunk brings a prompt or a button: the author's fallback, as before our script ran, or our link. */
export function standIn(load: Load): TemplateResult {
  const ours = load.request.link && !hasFallback(load) ? linkToSource(load) : nothing;
  return html`<div class="stand-in">${defaultSlot(load.host, true)}${ours}</div>`;
}

/** What shows after a failure. */
export function fallback(load: Load, retry: () => void): TemplateResult {
  const { host, showsFallback } = load;
  const hasLinkOnly = showsFallback && isOnlyLink(ownFallback(load));
  const custom = showsFallback && !hasLinkOnly && hasFallback(load);
  const direction = showsFallback && !custom ? directionOf(sentenceFor(load)) : nothing;
  const slot = hasLinkOnly ? nothing : defaultSlot(host, custom);
  const ours = showsFallback ? [explain(load, custom), actions(load, custom, retry)] : nothing;
  return html`<div part="fallback" class="panel ${load.content ? 'beside' : ''}" role="alert" dir=${direction} ?hidden=${!showsFallback}>${slot}${ours}</div>`;
}
