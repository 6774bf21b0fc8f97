import { css, html, nothing, render, type TemplateResult } from 'lit';
import { icon, looks } from '../../host/view/looks.js';
import { createSurfaceRoot, type Subject, type Surface } from './surface.js';

const DOCUMENT_ICON = 'M14 3H6v18h13V8zM14 3v5h5M9 13h7M9 17h5';

const styles = css`
  .surface {
    flex-direction: column;
    align-items: center;
    justify-content: safe center;
    gap: 0.25em;
    padding: 1em;
    overflow: auto;
    background: var(--frame-embed-background, color-mix(in srgb, currentColor 4%, transparent));
    text-align: center;
    overflow-wrap: anywhere;
  }
  .surface > .icon {
    width: 44px;
    height: 44px;
    stroke-width: 1.1;
  }
  .links {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0.5em;
    margin-top: 0.75em;
  }
  /* Buttons that wrap are equally wide. */
  .action {
    flex: auto;
  }
  @media (any-pointer: coarse) {
    .links {
      --_action-height: 44px;
    }
  }

  :host {
    container-type: size;
  }
  @container ((height < 280px) and (width < 420px)) or (height < 200px) {
    .surface > .icon {
      display: none;
    }
  }
  @container ((height < 230px) and (width < 420px)) or (height < 170px) {
    .surface {
      padding: 3px 0.55em;
      font-size: max(12px, 0.75em);
    }
    strong {
      flex: none;
      max-width: 100%;
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    .kind {
      display: none;
    }
    .links {
      --_action-height: 24px;
      --_action-padding: 0.5em;
      flex-wrap: nowrap;
      margin-top: 0.25em;
      overflow-wrap: normal;
    }
  }
`;

function card({ file, referrerPolicy, title, strings }: Subject): TemplateResult {
  const text = strings();
  const link = (label: string, download?: string): TemplateResult => html`
    <a
      class="action ${download ? '' : 'main'}"
      part="link"
      href=${file.href}
      target="_blank"
      rel="noopener"
      referrerpolicy=${referrerPolicy ?? nothing}
      download=${download ?? nothing}
    >
      ${label}
    </a>
  `;
  return html`
    <div class="surface">
      ${icon(DOCUMENT_ICON)}
      <strong dir="auto">${title()}</strong>
      <span class="kind">${text.pdfDocument}</span>
      <div class="links">
        ${link(text.open)}
        ${link(text.pdfDownload, file.name)}
      </div>
    </div>
  `;
}

/** The PDF as two links. Nothing is requested until one is followed. */
export function createCard(subject: Subject): Surface {
  const root = createSurfaceRoot(looks, styles);
  const node = root.host as HTMLElement;
  node.setAttribute('exportparts', 'link');
  node.focus = (options) => root.querySelector('a')?.focus(options);
  return { node, update: () => void render(card(subject), root) };
}
