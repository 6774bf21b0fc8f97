import { css } from 'lit';

/** The bars, the menu and the side panel. */
export const controlStyles = css`
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    padding: 2px 4px;
    border-bottom: 1px solid var(--line);
    font-size: 14px;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  .bar .control {
    flex: none;
    padding: 0 4px;
  }
  :is(.bar, .list) .control:not(input) {
    border-color: transparent;
  }
  .bar .control:is([aria-expanded='true'], [aria-pressed='true']) {
    background: color-mix(in srgb, currentColor 12%, transparent);
  }
  /* iOS zooms the whole page to a field with smaller text. */
  input.control {
    border-color: color-mix(in srgb, currentColor 55%, transparent);
    font-size: max(16px, 1em);
  }
  input.control::placeholder {
    color: inherit;
    opacity: 0.7;
  }
  .toolbar {
    position: relative;
    z-index: 2;
  }
  .position,
  .zoom,
  .actions,
  .shortcuts {
    display: flex;
    align-items: center;
  }
  .position {
    flex: 1;
    min-width: 0;
    margin-inline-start: 4px;
  }
  .position input {
    width: 3.2em;
    margin-inline-end: 0.4em;
    text-align: center;
  }
  /* English on a right-to-left page would read "of 12 3". */
  #count,
  #matches {
    unicode-bidi: plaintext;
  }
  #count {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .percent {
    width: 4em;
  }
  .actions {
    justify-content: end;
  }
  .menu {
    position: absolute;
    top: calc(100% + 4px);
    inset-inline-end: 4px;
    box-sizing: border-box;
    min-width: 200px;
    max-width: calc(100cqw - 8px);
    max-height: calc(100cqh - 100% - 10px);
    padding: 4px;
    border: 1px solid var(--line);
    border-radius: var(--frame-embed-radius, 0.5em);
    overflow: auto;
    box-shadow: 0 4px 16px rgb(0 0 0 / 0.3);
  }
  .menu .shortcuts {
    display: block;
  }
  .menu > .control,
  .menu .shortcuts > .control {
    display: flex;
    justify-content: start;
    gap: 12px;
    width: 100%;
    padding: 0 12px;
    text-align: start;
  }
  .menu > a.control {
    width: max-content;
    min-width: 100%;
    max-width: calc(100cqw - 18px);
    white-space: normal;
  }
  .menu .zoom {
    justify-content: space-between;
    margin-bottom: 4px;
    padding-bottom: 4px;
    border-bottom: 1px solid var(--line);
  }
  .search {
    position: relative;
    z-index: 1;
    justify-content: end;
  }
  .search input.control {
    flex: 0 1 20em;
    width: 0;
    padding: 0 8px;
  }
  #matches:not(:empty) {
    padding: 0 6px;
  }

  @container (width < 540px) {
    .toolbar > .zoom,
    .actions > .shortcuts,
    .toolbar.searching {
      display: none;
    }
    .search input.control {
      flex: 1;
    }
  }
  /* Beside the field, the count would leave it room for a few letters only. */
  @container (width < 420px) {
    #matches:not(:empty) {
      position: absolute;
      top: calc(100% + 5px);
      inset-inline-end: 4px;
      padding: 2px 8px;
      border: 1px solid var(--line);
      border-radius: var(--frame-embed-radius, 0.5em);
      background: var(--paper);
      color: var(--ink);
    }
  }
  @container (width >= 540px) {
    .menu .zoom,
    .menu .shortcuts {
      display: none;
    }
    .actions {
      flex: 1;
    }
  }

  .sidebar {
    z-index: 1;
    display: flex;
    flex: none;
    flex-direction: column;
    width: 260px;
    max-width: 100%;
    border-inline-end: 1px solid var(--line);
    font-size: 14px;
  }
  @container (width < 700px) {
    .sidebar {
      position: absolute;
      inset-block: 0;
      box-shadow: 0 0 16px rgb(0 0 0 / 0.3);
    }
  }
  .tabs {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
  }
  .tabs .control {
    padding: 0 10px;
  }
  .list,
  .thumbnails {
    flex: 1;
    overflow: hidden auto;
    overscroll-behavior: contain;
  }
  .list ul {
    margin: 0;
    padding: 0 4px;
    list-style: none;
  }
  .list ul ul {
    padding-inline: 14px 0;
  }
  .list li > div {
    display: flex;
  }
  .control.entry {
    justify-content: start;
    width: 100%;
    padding: 4px 8px;
    text-align: start;
    overflow-wrap: anywhere;
  }
  .control.fold {
    flex: none;
    padding: 0;
  }
  .fold[aria-expanded='true'] .icon {
    rotate: 180deg;
  }
  .thumbnails {
    background: color-mix(in srgb, currentColor 12%, transparent);
  }
  .thumbnails > div {
    position: relative;
    display: grid;
    grid-template-columns: repeat(auto-fill, 116px);
    justify-content: center;
    padding: 6px 0;
  }
  .thumbnails canvas {
    position: absolute;
    left: 0;
    width: 100%;
    pointer-events: none;
  }
  .thumbnails button {
    padding: 6px 6px 2px;
    border: 2px solid transparent;
    border-radius: var(--frame-embed-radius, 0.5em);
    overflow: hidden;
    background: none;
    color: inherit;
    font: inherit;
    white-space: nowrap;
    cursor: pointer;
  }
  .thumbnails [aria-current='page'] {
    border-color: var(--frame-embed-accent, currentColor);
  }
  .frame {
    display: block;
    height: 130px;
    margin-bottom: 2px;
  }
  .frame:not(.drawn) {
    outline: 1px dashed var(--line);
    outline-offset: -1px;
  }
  @media (forced-colors: active) {
    .thumbnails [aria-current='false'] {
      border-color: Canvas;
    }
  }
`;
