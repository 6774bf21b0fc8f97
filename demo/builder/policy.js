import { buildCsp } from '../../dist/lib/csp/index.js';

async function hashSource(code) {
  if (!isSecureContext)
    throw new Error(
      'The script’s hash can only be worked out on https or localhost. Open the builder there.',
    );
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(code));
  return `'sha256-${btoa(String.fromCharCode(...new Uint8Array(digest)))}'`;
}

/** The sources that one embed needs, a directive to a line. `inlineCode` is that of the snippet's own script, if any. */
export async function policyFor(attributes, scriptUrl, inlineCode) {
  const { src, type, provider, poster, 'pdf-viewer': pdfViewer } = attributes;
  const embeds = [{ src, type, provider, poster, pdfViewer, verify: 'verify' in attributes }];
  // Starting from a policy that allows nothing leaves exactly what the embed adds.
  const directives = { 'default-src': "'none'" };
  if (inlineCode) directives['script-src'] = await hashSource(inlineCode);
  const { header } = buildCsp({ embeds, scriptUrl, directives });
  return header.value
    .split('; ')
    .filter((directive) => !directive.startsWith('default-src'))
    .map((directive) => `${directive};`)
    .join('\n');
}
