import { html, nothing, type TemplateResult } from 'lit';
import { titleOf } from '../frame/build-frame.js';
import type { LoadFacts, StepContext } from '../loading/context.js';
import { defaultStrings, translate } from '../strings.js';
import { adoptStyles } from '../view/adopt-styles.js';
import { cardLooks, icon, layoutOf, looks } from '../view/looks.js';
import { isBlank } from './blank.js';
import { describe } from './describe.js';
import { failureStrings } from './strings.js';
import { styles } from './styles.js';

/** An author's `failed` stands for every reason that they have no sentence for. */
export function sentenceFor({ host, error, cause }: LoadFacts): string {
  const key = describe(error!, cause).sentence;
  const general = key === 'slow' || key === 'cookiesBlocked' ? undefined : host.strings?.failed;
  return host.strings?.[key] ?? general ?? translate(host, { ...defaultStrings, ...failureStrings })[key];
}

/** Where the link leads, which for a pasted link is the name that visitors know. */
function siteOf({ request: { link } }: LoadFacts): string {
  return link ? new URL(link).host.replace(/^www\./, '') : '';
}

/** Says what went wrong, around the author's own content if there is any. */
export function explain(load: StepContext, custom: boolean): TemplateResult {
  const { host, signal } = load;
  for (const sheet of [looks, cardLooks, styles]) adoptStyles(host, sheet);
  const covers = signal.aborted || isBlank(load);
  const hasArrived = load.documents || load.error!.reason === 'cookies';
  const strip = hasArrived ? 'strip compact' : 'strip compact arriving';
  const layout = `${covers ? 'covers' : strip} ${layoutOf(load)}`;
  if (custom) return html`<div class=${layout} hidden></div>`;

  const { icon: path } = describe(load.error!, load.cause);
  const site = siteOf(load);
  return html`
    <div class="words failure ${layout}">
      <span class="badge">${icon(path)}</span>
      <div class="names">
        <h2 part="heading" class="heading" dir="auto">${titleOf(load)}</h2>
        ${site ? html`<bdi class="site">${site}</bdi>` : nothing}
      </div>
      <p>${sentenceFor(load)}</p>
    </div>
  `;
}
