import { css } from 'lit';

/** The box, the pages and what lies over them. */
export const pageStyles = css`
  .surface {
    --paper: Canvas;
    --ink: CanvasText;
    flex-direction: column;
    container-type: size;
    /* Unlike hidden, this lets the foot stick to the window. */
    overflow: clip;
  }
  /* Many dark sites set no color-scheme, so the colour of their text is the better guide. */
  @supports (color: oklch(from currentColor clamp(0, l, 1) 0 0)) {
    .surface {
      --paper: oklch(from currentColor clamp(0.25, (0.62 - l) * 1000, 1) 0 0);
      --ink: currentColor;
    }
  }
  .sheet,
  .surface:fullscreen,
  .surface.fills-window {
    background: var(--paper);
    color: var(--ink);
  }
  .surface:fullscreen,
  .surface.fills-window {
    position: fixed;
    z-index: 2147483647;
    width: auto;
    height: auto;
    margin: 0;
    padding: env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom)
      env(safe-area-inset-left);
    border: 0;
    border-radius: 0;
  }
  .fills-window .scroller {
    overscroll-behavior: contain;
  }
  .body {
    position: relative;
    display: flex;
    flex: 1;
    min-height: 0;
    isolation: isolate;
  }
  .stage {
    position: relative;
    flex: 1;
    isolation: isolate;
    background: color-mix(in srgb, currentColor 16%, transparent);
  }
  .scroller {
    position: absolute;
    inset: 0;
    z-index: 0;
    overflow: auto scroll;
    overflow-anchor: none;
    outline: 0;
    touch-action: pan-x pan-y;
    /* The host's text styles would move the selectable text off the drawn text. */
    direction: ltr;
    font: initial;
    letter-spacing: normal;
    word-spacing: normal;
    text-align: start;
    text-indent: 0;
    text-shadow: none;
    text-transform: none;
    white-space: normal;
  }
  /* The pages would cover an outline of the scroller itself. */
  .stage:has(.scroller:focus-visible)::after {
    content: '';
    position: absolute;
    inset: 0;
    border: 2px solid Highlight;
    pointer-events: none;
  }
  .scroller .pdfViewer.removePageBorders .page {
    margin-bottom: 12px;
    box-shadow: 0 1px 4px rgb(0 0 0 / 0.3);
    color: #000;
    color-scheme: only light;
  }
  .scroller .pdfViewer.removePageBorders .page:last-child {
    margin-bottom: 0;
  }
  /* PDF.js hides these for a zoom, which would take the focus from a field when the phone turns. */
  .page > :is(.annotationLayer, .xfaLayer)[hidden] {
    display: block !important;
  }
  /* PDF.js tints fields with images, which a host's img-src may forbid. */
  .scroller :is(.annotationLayer, .xfaLayer) {
    --tint-of-fields: linear-gradient(rgb(0 54 255 / 0.13), rgb(0 54 255 / 0.13));
    --annotation-unfocused-field-background: var(--tint-of-fields);
    --xfa-unfocused-field-background: var(--tint-of-fields);
    --annotation-unfocused-field-filter: none;
  }
  .annotationLayer canvas[data-canvas-name] {
    background: var(--tint-of-fields);
  }
  .scroller .textLayer .highlight {
    --highlight-bg-color: rgb(255 214 0 / 0.33);
    --highlight-selected-bg-color: rgb(255 130 0 / 0.3);
  }
  .scroller .highlight.selected {
    outline: 2px solid #b34700;
  }
  .annotationLayer :is(.textAnnotation, .fileAttachmentAnnotation) > img {
    display: block;
    background: #e6b800;
    clip-path: polygon(8% 12%, 92% 12%, 92% 70%, 46% 70%, 25% 92%, 25% 70%, 8% 70%);
    font-size: 0;
  }
  .annotationLayer .fileAttachmentAnnotation > img {
    background: #3568b8;
    clip-path: polygon(15% 5%, 60% 5%, 85% 30%, 85% 95%, 15% 95%);
  }
  .missing,
  .arriving {
    position: absolute;
    inset: 0;
    z-index: 6;
    font:
      16px/1.4 system-ui,
      sans-serif;
    text-align: center;
    animation: appear 0s 0.3s backwards;
    pointer-events: none;
  }
  .arriving {
    animation-delay: 0.6s;
  }
  :is(.missing, .arriving) > div {
    position: sticky;
    inset: 0;
    box-sizing: border-box;
    max-width: 100cqw;
    padding: 1em;
    background: #fff;
    pointer-events: auto;
  }
  /* What is over in a moment is better not shown. */
  @keyframes appear {
    from {
      visibility: hidden;
    }
  }
  .notice {
    position: absolute;
    inset: 0;
    display: flex;
    flex-wrap: wrap;
    place-content: safe center;
    gap: 0.5em;
    margin: 0;
    padding: 1em;
    overflow: auto;
    text-align: center;
  }
  .notice label,
  .way-out {
    width: 100%;
  }
  .way-out {
    margin-top: 0.5em;
    animation: appear 0s 3s backwards;
  }
  .notice input {
    width: min(14em, 100%);
  }
  progress {
    width: min(16em, 80%);
    accent-color: var(--frame-embed-accent, currentColor);
  }
  :is(.surface, .sidebar) > .trouble {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 12px;
    padding: 8px 12px;
    border-bottom: 1px solid var(--line);
    background: var(--tint);
    font-size: 14px;
  }
  :is(.surface, .sidebar) > .trouble > p {
    flex: 1 1 12em;
    margin: 0;
  }
  .form-notices {
    flex: none;
    max-height: 60%;
    overflow: auto;
    font-size: 14px;
  }
  .form-notice {
    display: flex;
    align-items: start;
    padding-block: 4px;
    padding-inline: 12px 4px;
    border-bottom: 1px solid var(--line);
    background: var(--tint);
  }
  .form-notice > div {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: center;
    align-self: center;
    gap: 4px 12px;
  }
  .form-notice > .control {
    flex: none;
    padding: 0;
    border-color: transparent;
  }
  /* The menu of a long press on iOS would open the link as the host's own. */
  :is(.pdfViewer, .sidebar) a {
    -webkit-touch-callout: none;
  }
  /* It stays on screen while the box runs below the window. */
  .foot {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
    justify-content: end;
    pointer-events: none;
  }
  .foot > div {
    position: sticky;
    bottom: 0;
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 8px;
    padding: 12px;
  }
  .status {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: 4px 12px;
    box-sizing: border-box;
    pointer-events: auto;
    padding: 8px 12px;
    border: 1px solid var(--line);
    border-radius: var(--frame-embed-radius, 0.5em);
    box-shadow: 0 2px 10px rgb(0 0 0 / 0.3);
    font-size: 14px;
  }
  .status.waiting {
    animation: appear 0s 0.3s backwards;
  }
  .status progress {
    display: block;
    width: 100%;
  }
  .pill {
    gap: 0;
    padding: 0;
  }
  .pill .control {
    border: 0;
  }
`;
