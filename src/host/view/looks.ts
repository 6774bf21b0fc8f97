// What the views of the prompt, the failures and the modes have in common.
import { css, html, type TemplateResult } from 'lit';
import type { StepContext } from '../loading/context.js';

/** In pixels. Text and buttons wrap in a narrow box, so it needs more height to count as roomy. */
const WIDE = 560;
const ROOMY_HEIGHT = { wide: 240, narrow: 340 };
const TIGHT_HEIGHT = 150;

const layouts = new WeakMap<StepContext, string>();

/** A container query for the height would stop the box from growing for text that does not fit. */
function measure(viewport: HTMLElement): string {
  const stage = viewport.parentElement;
  stage?.classList.add('measuring');
  const { offsetWidth, offsetHeight } = viewport;
  stage?.classList.remove('measuring');
  const shape = offsetWidth < WIDE ? 'narrow' : 'wide';
  if (!offsetWidth || offsetHeight >= ROOMY_HEIGHT[shape]) return shape;
  return `${shape} compact ${offsetHeight < TIGHT_HEIGHT ? 'tight' : ''}`;
}

/** A phone is turned, or a hidden tab is shown. */
function forgetOnNewWidth(load: StepContext): void {
  const { host, viewport, replaced } = load;
  const width = viewport.offsetWidth;
  const stop = (): void => {
    observer.disconnect();
    replaced.removeEventListener('abort', stop);
  };
  const observer = new ResizeObserver(() => {
    if (viewport.offsetWidth === width) return;
    stop();
    layouts.delete(load);
    // Resizing the box inside the callback would be reported as a loop.
    requestAnimationFrame(() => host.requestUpdate());
  });
  observer.observe(viewport);
  replaced.addEventListener('abort', stop);
}

/** The classes `wide` or `narrow`, `compact` and `tight`, for a load's box as it would be without its panel. */
export function layoutOf(load: StepContext): string {
  if (!layouts.has(load)) {
    layouts.set(load, measure(load.viewport));
    forgetOnNewWidth(load);
  }
  return layouts.get(load)!;
}

/** `path` is drawn with a pen, on a grid of 24 by 24. */
export const icon = (path: string): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${path}></path></svg>`;

export const looks = css`
  .icon {
    flex: none;
    width: 1.25em;
    height: 1.25em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.8;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .heading {
    margin: 0;
    overflow: hidden;
    font: inherit;
    font-size: 1.125em;
    font-weight: 600;
    /* A title keeps its own order of words, but lines up with its view. */
    text-align: -webkit-match-parent;
    text-align: match-parent;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .action {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    box-sizing: border-box;
    min-height: var(--_action-height, 2.5em);
    padding: 0.2em var(--_action-padding, 1.1em);
    border: 1px solid color-mix(in srgb, currentColor 35%, transparent);
    border-radius: var(--frame-embed-radius, 0.5em);
    background: none;
    color: var(--frame-embed-accent, inherit);
    font: inherit;
    font-weight: 500;
    line-height: 1.15;
    text-decoration: none;
    overflow-wrap: break-word;
    cursor: pointer;
    touch-action: manipulation;
  }
  .action:hover {
    background-image: linear-gradient(color-mix(in srgb, currentColor 12%, transparent) 0 0);
  }
  .action:focus-visible {
    outline-offset: 2px;
  }
  .action.main {
    border-color: currentColor;
    font-weight: 600;
  }
  /* The site's background is unknown, so a filled button takes black or white, whichever its text colour is not. */
  @supports (color: lch(from currentColor l 0 0)) {
    .action.main {
      border-color: transparent;
      background-color: var(--frame-embed-accent, lch(from currentColor clamp(12, (50 - l) * 99, 94) 0 0));
      color: lch(from var(--frame-embed-accent, currentColor) clamp(0, (50 - l) * 9999, 100) 0 0);
    }
  }
  @media (forced-colors: active) {
    .action.main {
      border-width: 2px;
    }
  }
`;

/** A card is words above actions. When its box cannot grow, the words scroll and the actions stay in view. */
export const cardLooks = css`
  .measuring .panel {
    contain: size;
  }
  .panel:has(.words) {
    flex-wrap: nowrap;
    gap: 1em;
  }
  .words {
    box-sizing: border-box;
    min-height: 1.4em;
    max-width: 100%;
    overflow: hidden auto;
    scrollbar-width: thin;
    scrollbar-color: currentColor transparent;
    text-wrap: pretty;
  }
  .words p {
    margin: 0.3em 0 0;
  }
  .words:not(.compact) .heading {
    white-space: normal;
  }
  .actions {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0.5em;
    max-width: 100%;
  }
  /* Buttons that wrap are equally wide. */
  .actions .action {
    flex: auto;
  }
  .actions:not(:has(*)) {
    display: none;
  }

  .panel:has(.compact) {
    --_action-height: 2.4em;
    --_action-padding: 0.85em;
    container-type: inline-size;
    gap: 0.7em;
    padding: 0.6em 0.8em;
    font-size: clamp(12px, 0.8125em, 20px);
    line-height: 1.3;
  }
  .compact .heading {
    font-size: 1.08em;
  }
  .words.compact p {
    margin-top: 0.2em;
  }
  .compact ~ .actions {
    flex-wrap: nowrap;
  }

  /* 80px hold a heading, two lines of text and a row of buttons. */
  .panel:has(.tight) {
    --_action-height: 24px;
    gap: 3px;
    padding: 3px 0.55em;
    font-size: clamp(12px, 0.75em, 18px);
    line-height: 1.2;
  }
  .tight .heading {
    font-size: 1em;
  }
  .words.tight p {
    margin: 0;
    text-wrap: wrap;
  }
  @container (max-width: 18em) {
    .compact ~ .actions {
      --_action-padding: 0.4em;
      gap: 0.3em;
      font-size: 11px;
    }
    .compact ~ .actions .action {
      padding-block: 0;
      line-height: 1;
    }
  }
`;
