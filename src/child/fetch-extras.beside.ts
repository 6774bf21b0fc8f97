import type * as extras from './extras.js';

/** The build adds a hash of the file, so that a cache never pairs two releases. */
const FILE = 'child-window.js';

const own = globalThis.document?.currentScript as HTMLScriptElement | null | undefined;
let fetched: Promise<typeof extras> | undefined;

const addScript = (src: string): Promise<unknown> =>
  new Promise((onload, onerror) => {
    const script = Object.assign(document.createElement('script'), {
      src,
      nonce: own!.nonce,
      onload,
      onerror,
    });
    // It runs all the same, and a framework that hydrates the page never sees it.
    document.documentElement.appendChild(script).remove();
  });

async function load(): Promise<typeof extras> {
  try {
    const { href, origin } = new URL(FILE, own!.src);
    // An import passes Trusted Types, but from another origin it would need CORS.
    await (origin === self.origin ? import(href) : addScript(href));
    return Reflect.get(self, Symbol.for('frame-embed.extras'));
  } catch (error) {
    console.warn(`frame-embed: ${FILE} did not load. Dialogs need it beside child.js.`);
    throw error;
  }
}

export const fetchExtras = (): Promise<typeof extras> => (fetched ??= load());
