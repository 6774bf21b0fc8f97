// Each resizer with its default options: the markup for the host, and the script for the framed page.
export const PEERS = '/test/bench/node_modules';
export const script = (src) => `<script src="${src}"></script>`;
export const iframe = (src) =>
  `<iframe id="embed" src="${src}" style="display:block;width:100%;border:0"></iframe>`;

export const OURS = 'frame-embed';

export const resizers = {
  [OURS]: {
    host: (src) =>
      `<script type="module" src="/dist/frame-embed.js"></script><frame-embed id="embed" src="${src}"></frame-embed>`,
    child: () => script('/dist/child.js'),
  },
  'iframe-resizer 5': {
    host: (src) =>
      `${script(`${PEERS}/@iframe-resizer/parent/index.umd.js`)}${iframe(src)}
      <script>iframeResize({ license: 'GPLv3' }, '#embed')</script>`,
    child: () => script(`${PEERS}/@iframe-resizer/child/index.umd.js`),
  },
  'open-iframe-resizer': {
    host: (src) =>
      `${iframe(src)}<script type="module">
        import { initialize } from '${PEERS}/@open-iframe-resizer/core/dist/index.js';
        initialize({}, '#embed');
      </script>`,
    child: () => script(`${PEERS}/@open-iframe-resizer/core/dist/index.umd.cjs`),
  },
};

export const iframeResizer4 = {
  host: (src) =>
    `${script('/node_modules/iframe-resizer/js/iframeResizer.js')}${iframe(src)}
    <script>iFrameResize({}, '#embed')</script>`,
  child: () => script('/node_modules/iframe-resizer/js/iframeResizer.contentWindow.js'),
};

/** The least that any resizer can do. */
export const bareObserver = {
  host: (src) =>
    `<script>onmessage = ({ data }) => (embed.style.height = data + 'px')</script>${iframe(src)}`,
  child: () => `<script>
    new ResizeObserver(([entry]) => parent.postMessage(entry.contentRect.height, '*')).observe(document.documentElement);
  </script>`,
};
