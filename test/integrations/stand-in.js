// Serves one of the demo's stand-ins on the second origin, with a hand inside that reads and clicks as a visitor would.
import '../../dist/frame-embed.js';
import { otherOrigin } from '../../demo/site/origins.js';
import { attach, create, expect, nextEvent, serve, until } from '../support/browser.js';

function hand() {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = ({ data: { selector, click }, ports: [reply] }) => {
    const found = [...document.querySelectorAll(selector)];
    reply.postMessage(found.map((node) => (node.hidden ? '' : (node.value ?? node.textContent))).join('\n'));
    if (click) found[0].click();
  };
  addEventListener('load', () => parent.postMessage('hand', '*', [port2]));
}

export async function standIn(vendor, origin = otherOrigin) {
  const path = `/demo/integrations/${vendor}/stand-in.html`;
  const html = await (await fetch(path)).text();
  const url = await serve(
    html.replace('<title>', `<base href="${path}"><script>(${hand})()</script>$&`),
    origin,
  );
  const greeting = nextEvent(window, 'message', ({ data }) => data === 'hand');

  async function reach(selector, click) {
    const { port1, port2 } = new MessageChannel();
    (await greeting).ports[0].postMessage({ selector, click }, [port2]);
    return new Promise((resolve) => (port1.onmessage = ({ data }) => resolve(data)));
  }
  const read = (selector) => reach(selector, false);

  return {
    url,
    embed: attach(create('frame-embed', { title: vendor })),
    read,
    click: (selector) => reach(selector, true),
    async shows(selector, text) {
      let seen;
      await until(
        async () => (seen = await read(selector)) === text,
        () => `${selector} shows "${text}", not "${seen}"`,
      );
    },
    keptToProtocol: async () => expect(await read('.fault')).to.equal(''),
  };
}
