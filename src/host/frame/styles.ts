import { css } from 'lit';

/** Every rule that selects the iframe. Others style it by its own `style`, or by these attributes and properties. */
export const frameStyles = css`
  .viewport {
    position: relative;
    overflow: clip;
  }
  .viewport > * {
    position: absolute;
    inset: 0;
    box-sizing: border-box;
    width: 100%;
    height: 100%;
    border: 0;
  }
  .viewport > [part='frame'] {
    background: var(--_behind-page);
  }
  /* Unlike visibility, this lets Chromium go on laying the next page out. */
  .outgoing ~ * {
    opacity: 0;
    pointer-events: none;
  }

  /* An adopted frame fills its slot, which takes its place in the other rules. Only what is important beats a theme. */
  .viewport > slot {
    display: block;
    overflow: clip;
  }
  .viewport:not(.boxless) > ::slotted(iframe) {
    position: absolute !important;
    inset: 0 !important;
    width: 100% !important;
    height: 100% !important;
    min-width: 0 !important;
    min-height: 0 !important;
    max-width: none !important;
    max-height: none !important;
    margin: 0 !important;
    padding: 0 !important;
    border: 0 !important;
    transition: none !important;
  }
  /* The slot takes the fallback content too, and the fallback's slot takes the frame. No selector reaches bare text. */
  .viewport:not(.empty) > ::slotted(:not(iframe)),
  .wraps ~ ::slotted(iframe),
  .wraps ~ * ::slotted(iframe) {
    display: none !important;
  }
  .viewport:not(.empty) > slot {
    -webkit-text-fill-color: transparent;
  }
  .stage:has(> .boxless),
  .boxless,
  .boxless > slot {
    display: contents !important;
  }
  .stage:has(> .boxless) > :not(.boxless) {
    display: none;
  }

  /* On paper a pinned frame is as tall as its page again. What is important must beat zoom and native sizing. */
  @media screen {
    .viewport[data-pin] {
      contain: size;
    }
    .viewport[data-pin] > [part='frame'] {
      max-height: var(--pin-height) !important;
    }
    .viewport[data-pin]:not([data-pin='capped']) > [part='frame'] {
      top: var(--pin-top);
      bottom: auto;
      height: var(--pin-height) !important;
    }
    .viewport[data-pin='sticky'] > [part='frame'] {
      position: sticky;
      display: block;
      margin-bottom: var(--pin-slack);
    }
    /* Unlike overflow, this also clips a fixed box. */
    .viewport[data-pin='fixed'] {
      clip-path: inset(0);
    }
    .viewport[data-pin='fixed'] > [part='frame'] {
      position: fixed;
      left: var(--pin-left);
      width: var(--pin-width) !important;
    }
  }
`;
