import { css } from 'lit';

export const styles = css`
  .beside:has(.covers) {
    grid-row: 1;
  }
  .stage:has(.covers) .viewport {
    opacity: 0;
  }
  .failure:not(.compact) {
    width: 30em;
  }
  .badge {
    display: grid;
    place-items: center;
    width: 2.5em;
    height: 2.5em;
    margin: 0 auto 0.5em;
    border-radius: 50%;
    background: color-mix(in srgb, currentColor 9%, transparent);
    color: var(--frame-embed-accent, inherit);
    font-size: 1.25em;
  }
  .site {
    display: block;
    overflow: hidden;
    font-size: 0.875em;
    text-overflow: ellipsis;
    white-space: nowrap;
    opacity: 0.85;
  }

  /* The author's link keeps the site's own look. */
  .actions > slot {
    display: flex;
    flex: auto;
    align-items: center;
    justify-content: center;
    min-width: 0;
    padding-inline: 0.4em;
  }
  .actions > ::slotted(*) {
    margin: 0;
    unicode-bidi: plaintext;
  }
  /* A reset would leave it looking like any other words. */
  .actions > ::slotted(a:not([class])) {
    text-decoration-line: underline !important;
  }

  .failure.compact {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: center;
    column-gap: 0.6em;
    text-align: start;
  }
  .failure.compact.narrow {
    width: 100%;
  }
  /* In line with the text, past the badge. */
  .failure.compact.narrow ~ .actions {
    align-self: start;
    margin-inline-start: 3.1em;
  }
  .compact .badge {
    grid-row: span 2;
    margin: 0;
    font-size: 1em;
  }
  .compact .names {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    column-gap: 0.6em;
  }
  .compact .site {
    font-size: 1em;
  }
  /* The site's name gives way to a long title. */
  .tight .names {
    max-height: 1.2em;
    overflow: clip;
  }
  @container (max-width: 18em) {
    .failure.compact {
      column-gap: 0.35em;
    }
    .failure.compact.narrow ~ .actions {
      align-self: stretch;
      margin: 0;
    }
    .compact .badge {
      grid-row: auto;
      width: auto;
      height: auto;
      background: none;
    }
    .compact .icon {
      height: 1.2em;
    }
    .failure.compact p {
      grid-column: span 2;
    }
  }

  .panel:has(.failure.compact.wide) {
    flex-flow: row wrap;
    align-content: safe center;
    column-gap: 1.5em;
  }
  .failure.compact.wide {
    flex: 1 1 16em;
    max-width: max-content;
  }

  /* Below a page that has partly arrived. The two make one box, so that an empty page is not a hole. */
  .panel.beside:has(.strip) {
    justify-content: space-between;
    border-start-start-radius: 0;
    border-start-end-radius: 0;
  }
  .stage:has(.strip) {
    grid-template-rows: minmax(0, 1fr) minmax(0, auto);
  }
  .stage:has(.strip) .viewport {
    outline: 1px solid var(--frame-embed-border, color-mix(in srgb, currentColor 16%, transparent));
    outline-offset: -1px;
    border-start-start-radius: var(--frame-embed-radius, 0.5em);
    border-start-end-radius: var(--frame-embed-radius, 0.5em);
  }
  /* Such a page may have painted nothing yet. What it does paint lies over this. */
  .stage:has(.arriving) .viewport {
    background: var(--frame-embed-background, color-mix(in srgb, currentColor 4%, transparent));
  }
  .stage:has(.arriving:not(.tight)) .viewport::before {
    content: '';
    position: absolute;
    inset: 0;
    width: 1.5em;
    height: 1.5em;
    margin: auto;
    border: 2px solid var(--frame-embed-accent, currentColor);
    border-top-style: none;
    border-radius: 50%;
  }
  @media (prefers-reduced-motion: no-preference) {
    .stage:has(.arriving) .viewport::before {
      animation: spin 1s linear infinite;
    }
  }
`;
