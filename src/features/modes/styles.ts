import { css } from 'lit';

// No length is in `rem`, which many sites make 10px.
export const styles = css`
  .action[part='trigger'] {
    font-size: max(14px, 1em);
    -webkit-text-fill-color: currentColor;
  }
  .picture {
    display: block;
    padding: 0;
    border: 0;
    background: none;
    cursor: pointer;
  }
  .picture ::slotted(*) {
    display: block;
    max-width: 100%;
  }

  dialog,
  .stage[popover] {
    box-sizing: border-box;
    padding: 0;
    border: 0;
    overflow: clip;
    background: var(--_page-background, Canvas);
    color: var(--_page-text, CanvasText);
    /* An open menu may have turned the page's pointer events off. */
    pointer-events: auto;
    cursor: auto;
    writing-mode: horizontal-tb;
    --_surface-border: none;
    --_surface-radius: 0;
  }
  dialog.plain,
  .bar,
  .corner {
    font-size: medium;
  }
  .bar,
  dialog::backdrop {
    touch-action: pinch-zoom;
  }
  dialog {
    flex-direction: column;
    width: clamp(var(--min-width), var(--width, 640px), var(--max-width));
    max-width: calc(100% - 32px);
    max-height: calc(100% - 48px);
    border-radius: calc(var(--frame-embed-radius, 0.5em) * 1.5);
    outline: 1px solid color-mix(in srgb, currentColor 16%, transparent);
    box-shadow: 0 24px 64px rgb(0 0 0 / 0.35);
  }
  dialog[open] {
    display: flex;
  }
  dialog::backdrop {
    background: rgb(0 0 0 / 0.55);
  }
  dialog .stage {
    height: auto;
    min-height: min(var(--min-height), 100dvh - 112px);
    max-height: var(--max-height);
    overflow: clip;
  }
  :is(dialog, [popover]) .panel {
    border: 0;
    border-radius: 0;
  }
  /* A notice needs less room than a page, and the bar has its title already. */
  dialog .stage:has(.words) {
    --unsized-height: 352px;
  }
  dialog .panel .words .heading {
    display: none;
  }

  .drawer {
    --away: 100%;
    width: clamp(var(--min-width), var(--width, 448px), var(--max-width));
    height: 100%;
    max-height: none;
    margin-block: 0;
    margin-inline: auto 0;
    border-radius: 0;
  }
  .drawer:dir(rtl) {
    --away: -100%;
  }
  .drawer .stage {
    max-height: none;
  }
  @media (max-width: 520px), (max-height: 420px) {
    dialog[open] {
      width: 100%;
      max-width: none;
      height: 100%;
      max-height: none;
      margin: 0;
      border-radius: 0;
    }
    dialog .stage {
      max-height: none;
    }
  }

  .bar {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: space-between;
    gap: 8px;
    box-sizing: border-box;
    height: 52px;
    padding-inline: 16px 4px;
    border-bottom: 1px solid var(--frame-embed-border, color-mix(in srgb, currentColor 16%, transparent));
  }
  .bar .heading {
    font-size: 1em;
  }
  .tool {
    display: grid;
    flex: none;
    place-items: center;
    width: 44px;
    height: 44px;
    padding: 0;
    border: 1px solid transparent;
    border-radius: var(--frame-embed-radius, 0.5em);
    background: none;
    color: inherit;
    font-size: 1em;
    cursor: pointer;
  }
  .tool:hover {
    background: color-mix(in srgb, currentColor 10%, transparent);
  }

  /* It stays in reach while a tall frame scrolls by. */
  .corner {
    position: sticky;
    inset-block: 8px;
    z-index: 1;
    place-self: start end;
    margin: 8px;
  }
  .low {
    align-self: end;
    margin-inline-end: 20px;
  }
  /* Any page may lie behind it, so it brings its own contrast. */
  .corner .tool {
    width: 36px;
    height: 36px;
    border-color: rgb(255 255 255 / 0.35);
    background: rgb(0 0 0 / 0.62);
    color: #fff;
  }
  .corner .tool:hover {
    background: rgb(0 0 0 / 0.85);
  }
  .stage[popover] {
    position: fixed;
    inset: 0;
    z-index: 2147483647;
    width: auto;
    min-width: 0;
    max-width: none;
    height: auto;
    min-height: 0;
    max-height: none;
    margin: 0;
    padding-top: 52px;
    scroll-padding-top: 52px;
  }
  .stage > .bar {
    position: fixed;
    inset: 0 0 auto;
    z-index: 1;
    background: inherit;
  }

  @media print {
    .corner {
      display: none;
    }
  }

  @media (prefers-reduced-motion: no-preference) {
    dialog[open] {
      animation: rise 0.18s ease-out;
    }
    dialog.drawer[open] {
      animation: slide 0.22s ease-out;
    }
    dialog::backdrop {
      animation: fade 0.18s;
    }
  }
  @keyframes rise {
    from {
      opacity: 0;
      translate: 0 12px;
    }
  }
  @keyframes slide {
    from {
      translate: var(--away);
    }
  }
  @keyframes fade {
    from {
      opacity: 0;
    }
  }
`;
