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
  .viewport > iframe {
    background: var(--behind-page);
  }

  /* On paper a pinned frame is as tall as its page again. What is important must beat zoom and native sizing. */
  @media screen {
    .viewport[data-pin] {
      contain: size;
    }
    .viewport[data-pin] > iframe {
      max-height: var(--pin-height) !important;
    }
    .viewport[data-pin]:not([data-pin='capped']) > iframe {
      top: var(--pin-top);
      bottom: auto;
      height: var(--pin-height) !important;
    }
    .viewport[data-pin='sticky'] > iframe {
      position: sticky;
      display: block;
      margin-bottom: var(--pin-slack);
    }
    /* Unlike overflow, this also clips a fixed box. */
    .viewport[data-pin='fixed'] {
      clip-path: inset(0);
    }
    .viewport[data-pin='fixed'] > iframe {
      position: fixed;
      left: var(--pin-left);
      width: var(--pin-width) !important;
    }
  }
`;
