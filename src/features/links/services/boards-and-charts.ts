import { pick, to, unchanged, urlOf } from '../rewrite.js';
import { type Rewrite, type Service, WIDE } from '../service.js';

const FIGMA_PARAMETERS = `node-id page-id starting-point-node-id version-id scaling content-scaling device-frame
  disable-default-keyboard-nav footer hide-ui hotspot-hints m page-selector show-proto-sidebar theme viewport-controls`;
const DATAWRAPPER_PARAMETERS = 'dark plain static transparent logo';

/** `embed-host` is required, and may be any name. */
const figma: Rewrite = ([path], link) =>
  urlOf(`embed.figma.com/${path}`, {
    ...pick(link, FIGMA_PARAMETERS),
    'embed-host': 'frame-embed',
  });

/** Canva's `embed` has no value. */
const canva: Rewrite = ([design, page], link) =>
  link.searchParams.has('embed')
    ? urlOf(link)
    : urlOf(`www.canva.com/design/${design}/${page === 'watch' ? page : 'view'}?embed${link.hash}`);

// prettier-ignore
export const boardsAndCharts: Service[] = [
  { name: 'Figma', privacy: 'https://www.figma.com/legal/privacy/', prefersWww: true, shape: { height: 450 },
    redirects: ['https://www.figma.com', 'https://embed.figma.com'],
    routes: [
      [/^(?:embed\.figma\.com\/|figma\.com\/embed$)/, unchanged],
      [/^figma\.com\/((?:design|file|board|proto|slides|deck)\/\w+.*)$/, figma],
    ] },
  { name: 'Canva', privacy: 'https://www.canva.com/policies/privacy-policy/', prefersWww: true, shape: WIDE,
    routes: [[/^canva\.com\/design\/([\w-]+(?:\/[\w-]+)??)(?:\/(view|watch|edit))?$/, canva]] },
  { name: 'Miro', privacy: 'https://miro.com/legal/privacy-policy/', shape: WIDE, allow: 'clipboard-write',
    routes: [
      [/^miro\.com\/app\/(?:live-)?embed\//, unchanged],
      [/^miro\.com\/app\/board\/([\w=%-]+)$/, to('miro.com/app/live-embed/$1/', 'moveToWidget moveToViewport focusWidget embedMode autoplay')],
    ] },
  { name: 'Datawrapper', privacy: 'https://www.datawrapper.de/privacy',
    routes: [
      [/^datawrapper\.dwcdn\.net\/\w+/, unchanged],
      [/^(?:datawrapper\.de\/_|app\.datawrapper\.de\/(?:chart|map|table|edit))\/(\w+)(?:\/[a-z]+)?$/, to('datawrapper.dwcdn.net/$1/', DATAWRAPPER_PARAMETERS)],
    ] },
  { name: 'Flourish', privacy: 'https://flourish.studio/privacy/', shape: { height: 575 }, redirects: ['https://flo.uri.sh'],
    routes: [
      [/^(?:flo\.uri\.sh|public\.flourish\.studio)\/\w+\/\d+\/embed$/, unchanged],
      [/^(?:public|app)\.flourish\.studio\/((?:visualisation|story)\/\d+)(?:\/edit)?$/,
        ([path], { hash }) => urlOf(`flo.uri.sh/${path}/embed?auto=1${hash}`)],
    ] },
];
