// lit-html creates a Trusted Types policy named `lit-html` when it is imported, which a page with
// `trusted-types frame-embed` refuses. So both builds carry a copy that uses our policy instead.
import { join } from 'node:path';
import MagicString from 'magic-string';
import { root } from './project.mjs';

const TRUSTED_TYPES = JSON.stringify(join(root, 'src/host/trusted-types.ts'));

const LIT_HTML = 'lit-html/node/lit-html.js';
const POLICY = /\w+\?\w+\.createPolicy\("lit-html",\{createHTML:\w+=>\w+\}\):void 0/;

/** A module's path within node_modules, if it is there. */
export const packagePath = (id) => /.*node_modules\/(.*)/.exec(id.replaceAll('\\', '/'))?.[1];

/** A Rollup plugin. It expects Lit's Node build, which is the browser's but also imports with no DOM. */
export function ownLit() {
  return {
    name: 'own-lit',
    transform(code, id) {
      const path = packagePath(id);
      const patched = new MagicString(code);
      if (path === LIT_HTML) {
        if (!POLICY.test(code)) this.error(`Lit has changed: ${path} should match ${POLICY}.`);
        patched.replace(POLICY, '{createHTML:trustedMarkup}');
        patched.prepend(`import { trustedMarkup } from ${TRUSTED_TYPES};`);
      }
      if (path && patched.toString().includes('.createPolicy(')) {
        this.error(`${path} creates a Trusted Types policy, which hosts do not allow.`);
      }
      if (!patched.hasChanged()) return null;
      return { code: patched.toString(), map: patched.generateMap({ hires: 'boundary' }) };
    },
  };
}
