import { css, type CSSResult } from 'lit';
import type { LoadFacts } from '../../host/loading/context.js';
import { directionOf, translate } from '../../host/strings.js';
import type { PdfFile } from './file.js';
import { pdfStrings } from './strings.js';

export type PdfText = typeof pdfStrings & Record<'loading' | 'open' | 'retry' | 'linkExpired', string>;

/** What the viewer and the card show. The functions give the current values. */
export interface Subject {
  file: PdfFile;
  referrerPolicy?: ReferrerPolicy;
  /** The file is requested with headers, which a link cannot send. */
  needsHeaders?: boolean;
  title(): string;
  strings(): PdfText;
}

/** A node with text in it. */
export interface Surface {
  node: HTMLElement;
  /** Brings it up to date with the title, the strings and its own state. */
  update(): void;
}

export function keepUpToDate(load: LoadFacts, surface: Surface): HTMLElement {
  const update = (): void => {
    surface.node.dir = directionOf(translate(load.host, pdfStrings).pdfDownload);
    surface.update();
  };
  surface.node.classList.add('plain');
  update();
  load.on('update', update);
  return surface.node;
}

const shared = css`
  :host {
    --line: var(--frame-embed-border, color-mix(in srgb, currentColor 20%, transparent));
    --tint: color-mix(in srgb, currentColor 7%, transparent);
  }
  [hidden] {
    display: none !important;
  }
  .surface {
    position: absolute;
    inset: 0;
    display: flex;
    box-sizing: border-box;
    /* A dialog, which has an edge of its own, sets these two. */
    border: var(--_surface-border, 1px solid var(--line));
    border-radius: var(--_surface-radius, var(--frame-embed-radius, 0.5em));
    overflow: hidden;
  }
  .control {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 0.4em;
    box-sizing: border-box;
    min-width: 36px;
    min-height: 36px;
    padding: 0 0.9em;
    border: 1px solid var(--line);
    border-radius: var(--frame-embed-radius, 0.5em);
    background: none;
    color: inherit;
    font: inherit;
    text-decoration: none;
    touch-action: manipulation;
  }
  .control:not(input) {
    cursor: pointer;
  }
  .control:focus-visible {
    outline: 2px solid;
    outline-offset: -1px;
  }
  @media (hover: hover) {
    .control:hover {
      background: var(--tint);
    }
  }
  @media (any-pointer: coarse) {
    .control {
      min-width: 44px;
      min-height: 44px;
    }
  }
  .icon {
    flex: none;
    width: 20px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.7;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
`;

/** A shadow root of its own keeps these styles, and PDF.js's, apart from the element's. */
export function createSurfaceRoot(...styles: CSSResult[]): ShadowRoot {
  const root = document.createElement('div').attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [shared, ...styles].map(({ styleSheet }) => styleSheet!);
  return root;
}
