const MAX_BYTES = 1_000_000;

// It tells only a parent on its own origin. The fields are data, in an attribute, and never code.
const page = (fields) => `<!doctype html><html lang="en"><title>Done</title>
<meta name="color-scheme" content="light dark"><main><h1>Done</h1></main>
<script data-fields="${encodeURIComponent(JSON.stringify(fields))}">
  const fields = JSON.parse(decodeURIComponent(document.currentScript.dataset.fields));
  parent.postMessage({ type: 'edocbuilder', fields }, location.origin);
</script>`;

/** A Node request handler that relays the editor's form to the page that embeds it. */
export async function postback(request, response) {
  if (request.method !== 'POST') return response.writeHead(405, { allow: 'POST' }).end();
  let body = '';
  for await (const chunk of request.setEncoding('utf8')) if (body.length <= MAX_BYTES) body += chunk;
  if (body.length > MAX_BYTES) return response.writeHead(413).end();
  response.writeHead(200, { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-store' });
  response.end(page(Object.fromEntries(new URLSearchParams(body))));
}
