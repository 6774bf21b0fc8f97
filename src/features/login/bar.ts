import { css, html, nothing, type TemplateResult } from 'lit';
import type { LoadFacts } from '../../host/loading/context.js';
import { defaultStrings, directionOf, translate } from '../../host/strings.js';
import { adoptStyles } from '../../host/view/adopt-styles.js';
import { icon, looks } from '../../host/view/looks.js';
import type { Setback } from '../../host/visits/controller.js';
import { loginStrings } from './strings.js';

const CROSS = 'M6 6l12 12M18 6L6 18';

/** It lies below the frame, so that nothing in a page that the user is filling in moves or is covered. */
const styles = css`
  .stage > .way-on {
    --_action-height: 2.2em;
    --_action-padding: 0.85em;
    grid-row: 2;
    flex-flow: row wrap;
    gap: 0.4em 0.5em;
    padding: 0.4em 0.4em 0.4em 0.8em;
    font-size: clamp(12px, 0.8125em, 20px);
    text-align: start;
  }
  .way-on p {
    flex: 1 1 14em;
    margin: 0;
  }
  .way-on [part='dismiss'] {
    --_action-padding: 0.45em;
    border-color: transparent;
  }
  @media print {
    .way-on {
      display: none;
    }
  }
`;

export function bar(load: LoadFacts, setback: Setback, dismiss: () => void): TemplateResult {
  const { host } = load;
  for (const sheet of [looks, styles]) adoptStyles(host, sheet);
  const strings = translate(host, { ...defaultStrings, ...loginStrings });
  return html`
    <div part="notice" class="panel way-on" role="alert" dir=${directionOf(strings.lost)}>
      <p>${strings.lost}</p>
      <a
        part="link"
        class="action main"
        target="_blank"
        rel="noopener"
        href=${setback.address}
        referrerpolicy=${load.setting('referrerPolicy') ?? nothing}
        >${strings.open}</a
      >
      <button part="retry" class="action" @click=${() => setback.resume(true)}>${strings.retry}</button>
      <button part="dismiss" class="action" aria-label=${strings.dismiss} @click=${dismiss}>${icon(CROSS)}</button>
    </div>
  `;
}
