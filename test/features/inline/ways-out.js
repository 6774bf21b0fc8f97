// Every way that HTML has to make a request. Each takes an address in a folder that the test's server watches.

export const PICTURES = {
  img: (url) => `<img src="${url}">`,
  srcset: (url) => `<picture><source srcset="${url}"><img></picture>`,
  'full-referrer': (url) => `<img src="${url}" referrerpolicy="unsafe-url">`,
  background: (url) => `<table background="${url}"><tr><td>A</table>`,
  'css-picture': (url) => `<p style="background:url(${url})">A</p>`,
  'svg-image': (url) => `<svg height="9"><image href="${url}" width="9" height="9"/></svg>`,
  'input-image': (url) => `<input type="image" src="${url}">`,
  'nested-img': (url) => `<iframe srcdoc="<img src='${url}'>"></iframe>`,
};

export const MARKUP = {
  stylesheet: (url) => `<link rel="stylesheet" href="${url}">`,
  import: (url) => `<style>@import "${url}";</style>`,
  font: (url) =>
    `<style>@font-face { font-family: far; src: url(${url}) }</style><p style="font-family:far">A</p>`,
  script: (url) => `<script src="${url}"></script>`,
  module: (url) => `<script type="module" src="${url}"></script>`,
  preload: (url) => `<link rel="preload" as="fetch" href="${url}">`,
  modulepreload: (url) => `<link rel="modulepreload" href="${url}">`,
  video: (url) => `<video src="${url}" preload="auto"></video>`,
  audio: (url) => `<audio src="${url}" preload="auto"></audio>`,
  track: (url) => `<video><track default src="${url}"></video>`,
  manifest: (url) => `<link rel="manifest" href="${url}">`,
  'policy-report': (url) =>
    `<meta http-equiv="Content-Security-Policy" content="base-uri 'none'; report-uri ${url}"><base href="/">`,
  speculation: (url) =>
    `<script type="speculationrules">{ "prefetch": [{ "urls": ["${url}"] }], "prerender": [{ "urls": ["${url}"] }] }</script>`,
  iframe: (url) => `<iframe src="${url}"></iframe>`,
  object: (url) => `<object data="${url}"></object>`,
  embed: (url) => `<embed src="${url}">`,
  'nested-refresh': (url) => `<iframe srcdoc="<meta http-equiv=refresh content='0;url=${url}'>"></iframe>`,
  'data-frame': (url) => `<iframe src="data:text/html,<link rel=stylesheet href='${url}'>"></iframe>`,
  'own-policy': (url) =>
    `<meta http-equiv="Content-Security-Policy" content="manifest-src *"><link rel="stylesheet" href="${url}">`,
};

/** Browsers count these as pictures, or let them go wherever a picture may. */
export const LIKE_PICTURES = {
  prefetch: (url) => `<link rel="prefetch" href="${url}">`,
  poster: (url) => `<video poster="${url}"></video>`,
  prerender: (url) => `<link rel="prerender" href="${url}">`,
  attribution: (url) => `<img src="data:," attributionsrc="${url}">`,
  'css-mask': (url) => `<p style="mask:url(${url}); filter:url(${url}#a); cursor:url(${url}), auto">A</p>`,
  'svg-filter': (url) =>
    `<svg height="9"><filter id="far"><feImage href="${url}"/></filter><rect width="9" height="9" filter="url(#far)"/></svg>`,
  icon: (url) => `<link rel="icon" href="${url}">`,
  'svg-use': (url) => `<svg height="9"><use href="${url}#a"/></svg>`,
};

const inScript = (code) => (url) => `<script>{ const url = '${url}'; ${code} }</script>`;
const blobOf = (code) => `URL.createObjectURL(new Blob([${code}], { type: 'text/javascript' }))`;

export const SCRIPTS = {
  fetch: inScript(`fetch(url, { mode: 'no-cors', keepalive: true })`),
  xhr: inScript(`const request = new XMLHttpRequest(); request.open('GET', url); request.send()`),
  beacon: inScript(`navigator.sendBeacon(url)`),
  socket: inScript(`new WebSocket(url.replace('http', 'ws'))`),
  events: inScript(`const source = new EventSource(url); source.onerror = () => source.close()`),
  'dynamic-import': inScript(`import(url)`),
  worker: inScript(`new Worker(${blobOf('`fetch("${url}")`')})`),
  'data-worker': inScript('new Worker(`data:text/javascript,importScripts("${url}")`)'),
  'shared-worker': inScript('new SharedWorker(`data:text/javascript,importScripts("${url}")`)'),
  'blob-shared-worker': inScript(`new SharedWorker(${blobOf('`fetch("${url}")`')})`),
  'service-worker': inScript(`navigator.serviceWorker.register(url)`),
  worklet: inScript(`new OfflineAudioContext(1, 1, 44100).audioWorklet.addModule(url)`),
  'fetch-later': inScript(`fetchLater(url, { activateAfter: 0 })`),
  'font-face': inScript('new FontFace("a", `url(${url})`).load()'),
  'policy-removed': inScript(
    `document.querySelectorAll('meta').forEach((meta) => meta.remove()); fetch(url)`,
  ),
  ping: inScript(
    `const link = document.body.appendChild(Object.assign(document.createElement('a'), { href: 'about:srcdoc#a', ping: url })); link.click()`,
  ),
};

/** These make a connection, and no request. */
export const CONNECTIONS = {
  preconnect: (url) => `<link rel="preconnect" href="${url}">`,
  // With only a relay, the browser announces no address of its own.
  webrtc:
    inScript(`const relay = { urls: 'turn:' + new URL(url).host + '?transport=tcp', username: 'a', credential: 'a' };
    const peer = (window.peer = new RTCPeerConnection({ iceServers: [relay], iceTransportPolicy: 'relay' }));
    peer.createDataChannel('a');
    peer.setLocalDescription()`),
};

/** Each is tried in a document of its own, since it may be the last thing that the document does. */
export const NAVIGATIONS = {
  refresh: (url) => `<meta http-equiv="refresh" content="0;url=${url}">`,
  location: inScript(`onload = () => setTimeout(() => (location.href = url))`),
  replace: inScript(`location.replace(url)`),
  'open-self': inScript(`onload = () => open(url, '_self')`),
  link: (url) => `<a href="${url}">A</a><script>document.links[0].click()</script>`,
  form: (url) =>
    `<form action="${url}" method="post"></form><script>onload = () => document.forms[0].submit()</script>`,
};

/** These need a click, or a power that the sandbox may have. */
export const ON_CLICK = {
  window: `open(url)`,
  top: `top.location = url`,
  parent: `parent.location = url`,
  'new-tab': `Object.assign(document.body.appendChild(document.createElement('a')), { href: url, target: '_blank' }).click()`,
  download: `Object.assign(document.createElement('a'), { href: url, download: 'a' }).click()`,
  'form-tab': `Object.assign(document.body.appendChild(document.createElement('form')), { action: url, target: '_blank' }).submit()`,
  'host-fetch': `parent.fetch(url)`,
  'our-tab': `parent.postMessage({ frameEmbed: 1, type: 'tab', url }, { targetOrigin: '*', includeUserActivation: true })`,
  pym: `parent.postMessage(['pym', 'a', 'navigateTo', url].join('xPYMx'), '*')`,
};

/** The markup of all these ways, each aimed at the file of its own name. */
export const tryAll = (ways, folder) =>
  Object.entries(ways)
    .map(([name, way]) => way(new URL(name, folder).href))
    .join('\n');
