import { CHILD, CROSS, SAME, attach, create, page, requestsTo, serve, until } from '../../support/element.js';

export * from '../../support/element.js';

export const countRequests = async (url) => (await requestsTo(url)).length;

/** A page of this height whose child script offers `name()` and `run()`, and which echoes messages once it has loaded. */
export const serveForm = (name = 'form', { height = 700, more = '', origin = CROSS, child = CHILD } = {}) =>
  serve(
    page(
      `<div id="box" style="height:${height}px"></div>${more}<script>
        const methods = { name: () => '${name}', run: (script) => eval(script) };
        const host = frameEmbed.connect({ allowedOrigins: '${SAME}', methods });
        onload = () => (onmessage = ({ data }) => data.echo && parent.postMessage(data.echo, '*'));
      </script>`,
      child,
    ),
    origin,
  );

/** Adds an element round an iframe to the test's own page, as a framework does. */
export function wrap(frameAttributes, attributes = {}, ...others) {
  const frame = create('iframe', frameAttributes);
  const element = create('frame-embed', attributes);
  element.append(frame, ...others);
  return { element: attach(element), frame };
}

/** A host page whose parser has read this markup. Our script is not in it until `arrive()`. */
export async function hostWithout(markup, query = '', headers = {}) {
  const address = await serve({ body: page(`${markup}<script>parsed = true</script>`), headers }, SAME);
  const outer = attach(create('iframe', { src: address + query, width: 700, height: 500 }));
  await until(() => outer.contentWindow.parsed);
  const view = outer.contentWindow;
  const { document } = view;
  async function arrive() {
    const script = Object.assign(document.createElement('script'), {
      type: 'module',
      src: '/dist/frame-embed.js',
    });
    document.head.append(script);
    await view.customElements.whenDefined('frame-embed');
  }
  return {
    view,
    arrive,
    element: document.querySelector('frame-embed'),
    frame: document.querySelector('iframe'),
    complete: () => until(() => document.readyState === 'complete'),
  };
}

export const untilStatus = (element, status) =>
  until(
    () => element.status === status,
    () => `the status ${status}; it is ${element.status} ${element.error?.message ?? ''}`,
  );
