import { css } from 'lit';
import { frameStyles } from '../frame/styles.js';
import { plainText } from './plain-text.js';

const stageStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    box-sizing: border-box;
    width: 100%;
    min-height: 0;
    overflow: clip;
    vertical-align: bottom;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  :host([align='left']) {
    float: left;
  }
  :host([align='right']) {
    float: right;
  }
  :host([align='top']) {
    vertical-align: top;
  }
  :host([align='middle']),
  :host([align='center']),
  :host([align='absmiddle']) {
    vertical-align: middle;
  }

  /* As tall as its spacer, unless the element has a height or a limit. It copes with any display on the host. */
  .stage {
    display: grid;
    grid-template: minmax(0, 1fr) auto / 100%;
    flex: 1 1 content;
    height: 100%;
    min-height: inherit;
    max-height: inherit;
  }
  .stage > * {
    grid-area: 1 / 1;
  }
  /* The spacer. In a parent that takes its width from its content it has an iframe's 300px, less on a small screen. */
  [data-link] {
    display: grid;
    grid-template-columns: minmax(min(300px, 24vw), 300px);
    width: 100%;
  }

  @media print {
    /* Chromium loses most of a frame whose box it breaks across pages. A contained box is sliced, as an iframe is. */
    [data-link],
    .viewport {
      contain: size;
    }
    [data-link]::before {
      content: attr(data-link);
      overflow-wrap: anywhere;
    }
  }

  .panel {
    position: relative;
    display: flex;
    flex-direction: column;
    justify-content: safe center;
    align-items: center;
    gap: 0.75em;
    padding: 1em;
    overflow: auto;
    text-align: center;
    overflow-wrap: anywhere;
    border: 1px solid var(--frame-embed-border, color-mix(in srgb, currentColor 16%, transparent));
    border-radius: var(--frame-embed-radius, 0.5em);
    background: var(--frame-embed-background, color-mix(in srgb, currentColor 4%, transparent));
  }
  .panel > slot {
    display: block;
  }
  .stand-in {
    position: relative;
  }
  .beside {
    grid-row: 2;
  }
  ::slotted(br),
  ::slotted(p:empty) {
    display: none;
  }
  a {
    color: inherit;
  }

  /* The page shows through as it arrives, and can be used. */
  [part='loading'] {
    padding: 0;
    overflow: clip;
    contain: size;
    pointer-events: none;
  }
  .notice {
    padding: 1em;
    backdrop-filter: blur(1em);
  }
  .notice::before {
    content: '';
    display: inline-block;
    width: 1em;
    height: 1em;
    margin-inline-end: 0.6em;
    vertical-align: -0.25em;
    border: 2px solid var(--frame-embed-accent, currentColor);
    border-top-style: none;
    border-radius: 50%;
  }
  @media (prefers-reduced-motion: no-preference) {
    .notice::before {
      animation: spin 1s linear infinite;
    }
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }

  [name='overlay'] {
    position: relative;
    display: block;
    contain: size;
    pointer-events: none;
  }
  [name='overlay']::slotted(*) {
    pointer-events: auto;
  }
`;

export const styles = [plainText, stageStyles, frameStyles];
