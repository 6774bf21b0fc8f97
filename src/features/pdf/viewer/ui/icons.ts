import { html, type TemplateResult } from 'lit';

const PATHS = {
  download: 'M12 4v11M7.5 11l4.5 4.5 4.5-4.5M5 20h14',
  open: 'M14 5h5v5M19 5l-8 8M17 14v5H5V7h5',
  back: 'M9 6l-5 5 5 5M4 11h11a4 4 0 0 1 0 8h-2',
  close: 'M6 6l12 12M18 6L6 18',
  down: 'M6 9l6 6 6-6',
  up: 'M6 15l6-6 6 6',
  fullScreen: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
  exitFullScreen: 'M9 4v5H4M20 9h-5V4M15 20v-5h5M4 15h5v5',
  menu: 'M12 4.4a.7.7 0 1 0 .01 0M12 11.3a.7.7 0 1 0 .01 0M12 18.2a.7.7 0 1 0 .01 0',
  print: 'M7 9V4h10v5M7 17H4V9h16v8h-3M7 14h10v6H7z',
  rotate: 'M19 12a7 7 0 1 1-2.6-5.4L19 9M19 4v5h-5',
  search: 'M10.5 4a6.5 6.5 0 1 0 .01 0M15.5 15.5L20 20',
  sidebar: 'M4 5h16v14H4zM10 5v14',
  zoomIn: 'M6 12h12M12 6v12',
  zoomOut: 'M6 12h12',
};

export type IconName = keyof typeof PATHS;

export const icon = (name: IconName): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${PATHS[name]}></path></svg>`;

export const iconButton = (name: IconName, label: string, act: () => void): TemplateResult => html`
  <button type="button" class="control" title=${label} aria-label=${label} @click=${act}>${icon(name)}</button>
`;
