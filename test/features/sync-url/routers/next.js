// A stand-in for what the App Router of Next.js does to `history`. It keeps its own copy of the address, and writes
// that on every change of its state. It learns of others' writes by wrapping the methods, unless their state is its own.
let address = new URL(location);

function render() {
  const main = document.querySelector('main');
  const tag = address.pathname.endsWith('/manual') ? 'frame-embed' : 'h1';
  if (main.firstChild?.localName === tag) return;
  main.replaceChildren(
    Object.assign(document.createElement(tag), { src: self.frameSource, syncUrl: 'page' }),
  );
}

function commit(method, next) {
  address = next;
  history[method]({ __NA: true }, '', address);
  render();
}

function withTab(tab) {
  const next = new URL(address);
  next.searchParams.set('tab', tab);
  return next;
}

commit('replaceState', address);
for (const method of ['pushState', 'replaceState']) {
  const original = history[method].bind(history);
  history[method] = (state, title, url) => {
    if (!state?.__NA && url) address = new URL(url, location);
    original({ ...state, __NA: true }, title, url);
  };
}
addEventListener('popstate', ({ state }) => {
  if (state?.__NA) commit('replaceState', new URL(location));
  else if (state) location.reload();
});

self.app = {
  pushTab: (tab) => commit('pushState', withTab(tab)),
  replaceTab: (tab) => commit('replaceState', withTab(tab)),
  go: (path) => commit('pushState', new URL(`.${path}`, location)),
  refresh: () => commit('replaceState', address),
};
