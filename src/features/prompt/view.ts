import { html, nothing, type TemplateResult } from 'lit';
import { givenTitle, titleOf } from '../../host/frame/build-frame.js';
import type { LoadFacts, StepContext } from '../../host/loading/context.js';
import { directionOf, translate } from '../../host/strings.js';
import { adoptStyles } from '../../host/view/adopt-styles.js';
import { create } from '../../host/view/dom.js';
import { cardLooks, icon, layoutOf, looks } from '../../host/view/looks.js';
import { warnOnce } from '../../host/warn.js';
import { groupOf } from './permission.js';
import { promptStrings } from './strings.js';

/** Which button was pressed. `play` is no consent. */
export type Answer = 'play' | 'once' | 'always';

type Accept = (answer: Answer) => void;
type Say = (key: keyof typeof promptStrings) => string;

const BUTTON = 'button,[role=button],input[type=button]';
const TRIANGLE = 'M8.5 5.5v13L19 12z';

/** A group that is named after its service is spelled as the service spells it. */
function groupName(load: LoadFacts): string {
  const { service } = load.request;
  const group = groupOf(load) ?? '';
  return service && (!load.host.consent || group.toLowerCase() === service.name.toLowerCase())
    ? service.name
    : group;
}

function wordsFor(load: LoadFacts): Say {
  const { host } = load;
  const { service, url } = load.request;
  const strings = translate(host, promptStrings);
  const site = url?.host || strings.otherSite;
  const values: Record<string, string> = {
    title: givenTitle(load) ? titleOf(load) : (service?.name ?? url?.host ?? ''),
    provider: service ? `${service.name} (${site})` : site,
    group: groupName(load),
  };
  return (key) =>
    String(strings[key]).replace(/\{(title|provider|group)\}/g, (_, name: string) => values[name]!);
}

/** Until consent is given, only a picture that takes no request to another origin. */
function posterOf(load: LoadFacts, asking: boolean): string | undefined {
  const poster = load.setting('poster') || undefined;
  if (!poster || !asking) return poster;
  const { protocol, origin } = create('a', { href: poster });
  return protocol === 'data:' || origin === location.origin ? poster : undefined;
}

function hideIfBroken({ target, type }: Event): void {
  (target as HTMLElement).hidden = type === 'error';
}

const picture = (src: string): TemplateResult => html`
  <img
    class="poster"
    alt=""
    loading="lazy"
    referrerpolicy="no-referrer"
    src=${src}
    @load=${hideIfBroken}
    @error=${hideIfBroken}
  />
`;

/** Only a web address is linked to. */
function privacyLink({ host, request }: LoadFacts, say: Say): TemplateResult | typeof nothing {
  const address = host.privacyUrl || request.service?.privacy;
  if (!address) return nothing;
  if (!/^https?:$/.test(create('a', { href: address }).protocol)) {
    warnOnce(host, '"privacy-url" is not a web address, so the prompt has no link.');
    return nothing;
  }
  return html`<p><a part="privacy" class="privacy" href=${address} target="_blank" rel="noopener noreferrer">${say('privacyPolicy')}</a></p>`;
}

const consentButtons = (say: Say, accept: Accept, offersAlways: boolean): TemplateResult => html`
  <div class="actions">
    <button type="button" part="activate" class="action main" aria-describedby="notice" @click=${() => accept('once')}>${say('loadOnce')}</button>
    ${offersAlways ? html`<button type="button" part="activate" class="action" aria-describedby="notice" @click=${() => accept('always')}>${say('alwaysAllow')}</button>` : nothing}
  </div>
`;

function playButton(load: LoadFacts, say: Say, captioned: boolean): TemplateResult {
  const { host, request } = load;
  const key = request.service?.plays ? 'play' : 'load';
  const site = request.service?.name ?? request.url?.host;
  // An author who has worded the button wants those words seen.
  const title = givenTitle(load) && !host.strings?.[key] ? titleOf(load) : say(key);
  const caption = html`
    <div class="caption" aria-hidden="true">
      <div part="heading" class="heading" dir="auto">${title}</div>
      ${givenTitle(load) && site ? html`<div><bdi>${site}</bdi></div>` : nothing}
    </div>
  `;
  return html`
    <button type="button" part="activate" class="action main play">${icon(TRIANGLE)}<span class="label">${say(key)}</span></button>
    ${captioned ? caption : nothing}
  `;
}

/** Asks for consent, or only for a click. "Always allow" is not offered when the site's banner could not record it. */
export function promptView(
  load: StepContext,
  asking: boolean,
  accept: Accept,
  offersAlways = true,
): TemplateResult {
  const { host } = load;
  adoptStyles(host, looks);
  adoptStyles(host, cardLooks);
  const say = wordsFor(load);
  const poster = posterOf(load, asking);
  const own = [...host.querySelectorAll(':scope>[slot=placeholder]')];
  const hasOwnButton = own.some((element) => element.matches(BUTTON) || element.querySelector(BUTTON));
  // Without consent to ask for, all of the prompt is the button, bar the author's own links.
  const onClick = ({ target }: Event): void => {
    if (!asking && !(target as Element).closest('[slot] a[href],a[slot]')) accept('play');
  };
  return html`
    <div
      part="placeholder"
      class="panel ${asking ? '' : 'clickable'}"
      dir=${asking && !own.length ? directionOf(translate(host, promptStrings).consentNotice) : nothing}
      role=${asking ? 'group' : nothing}
      aria-label=${asking ? titleOf(load) : nothing}
      @click=${onClick}
    >
      ${poster ? picture(poster) : nothing}
      <div class="card">
        <div class="words ${layoutOf(load)}" ?hidden=${!asking && !own.length}>
          ${asking && !own.length ? html`<h2 part="heading" class="heading" dir="auto">${titleOf(load)}</h2>` : nothing}
          <slot name="placeholder" id="notice" @slotchange=${() => host.requestUpdate()}>
            <p>${say('consentNotice')}</p>
          </slot>
          ${asking ? privacyLink(load, say) : nothing}
        </div>
        ${asking ? consentButtons(say, accept, offersAlways) : hasOwnButton ? nothing : playButton(load, say, !own.length)}
      </div>
    </div>
  `;
}
