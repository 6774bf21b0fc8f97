// A small app with a cookie session. It takes any name, and keeps its sessions in memory.
import { randomUUID } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { escape } from '../render/html.mjs';

export const ORDERS = '/demo/server/orders/';
const SINGLE_SIGN_ON = `${ORDERS}single-sign-on`;
const ITEMS = { 1001: '40 oak shelves', 1002: '12 desk lamps' };

const signInForm = (next) => `<form method="post" action="${ORDERS}sign-in" class="controls">
  <input type="hidden" name="next" value="${escape(next)}">
  <label>Name <input name="name" required></label> <button id="sign-in">Sign in</button>
</form>`;

const orderList = () =>
  `<ul>${Object.entries(ITEMS)
    .map(([id, item]) => `<li><a href="${ORDERS}${id}">Order ${id}</a>: ${item}</li>`)
    .join('')}</ul>`;

const noteForm = (id) => `<p>${ITEMS[id]}</p>
<form method="post" action="${ORDERS}save" class="controls">
  <label>Note <input name="note"></label> <button id="save">Save</button>
</form>`;

const footer = (name) => `<p id="user">Signed in as ${escape(name)}. <a href="${ORDERS}">All orders</a></p>
<button id="expire" onclick="fetch('${ORDERS}expire', { method: 'POST' }).then(() => (this.disabled = true))">
  Let the session expire
</button>`;

/** Returns a Node request handler for every path below `ORDERS`. */
export function createOrdersApp() {
  const sessions = new Map();

  return async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    const route = `${request.method === 'HEAD' ? 'GET' : request.method} ${pathname.slice(ORDERS.length)}`;
    const fields = new URLSearchParams(await text(request));
    const id = /(?:^|; )orders=([^;]+)/.exec(request.headers.cookie)?.[1];
    const portals = ['localhost', '127.0.0.1'].map((name) => `http://${name}:${request.socket.localPort}`);

    const redirect = (location, headers) => response.writeHead(303, { location, ...headers }).end();
    const send = (title, body, { status = 200, headers } = {}) =>
      response.writeHead(status, { 'content-type': 'text/html', 'cache-control': 'no-store', ...headers })
        .end(`<!doctype html><html lang="en"><meta charset="utf-8"><title>${title}</title>
<link rel="stylesheet" href="/demo/site/framed.css">
<script src="/dist/child.js" data-allowed-origins="${portals.join(' ')}" data-cookies="required"></script>
<main><h1>${title}</h1>${body}</main>`);

    if (route === 'POST sign-in') {
      const session = randomUUID();
      sessions.set(session, fields.get('name') ?? '');
      const next = new URL(fields.get('next') ?? ORDERS, 'http://localhost').pathname;
      const cookie = `orders=${session}; Path=${ORDERS}; HttpOnly; Secure; SameSite=None`;
      return redirect(next.startsWith(ORDERS) ? next : ORDERS, { 'set-cookie': cookie });
    }
    // As most identity providers do, this page refuses to be framed.
    if (route === 'GET single-sign-on') {
      const headers = { 'x-frame-options': 'DENY' };
      return send('Single sign-on', signInForm(searchParams.get('next') ?? ORDERS), { headers });
    }

    const here = request.method === 'POST' ? ORDERS : pathname;
    // The browser may be holding the cookie back, so this page can be framed and has the child script.
    if (!id) return send('Sign in', signInForm(here));
    if (!sessions.has(id)) return redirect(`${SINGLE_SIGN_ON}?next=${encodeURIComponent(here)}`);

    const page = (title, body, options) => send(title, body + footer(sessions.get(id)), options);
    const order = /^GET (\d+)$/.exec(route)?.[1];
    if (route === 'GET ') return page('Orders', orderList());
    if (ITEMS[order]) return page(`Order ${order}`, noteForm(order));
    if (route === 'POST save') return page('Saved', `<p>Your note: ${escape(fields.get('note') ?? '')}</p>`);
    if (route !== 'POST expire') return page('Not found', '', { status: 404 });
    sessions.delete(id);
    return response.writeHead(204).end();
  };
}
