// `next dev` asks a registry for its latest version, and a test contacts nothing but its own servers.
globalThis.fetch = () => Promise.reject(new TypeError('The tests are offline.'));
