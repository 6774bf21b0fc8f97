// What PDF.js needs and our oldest browsers lack, from core-js.

/** Mozilla's legacy build is for browsers that have these. */
const BEYOND_LEGACY = ['es.promise.with-resolvers', 'es.array-buffer.transfer-to-fixed-length'];

/** For corners that PDF.js does not use, these would put slower built-ins in place of the host's. */
const UNWANTED = [
  'es.array.includes',
  'es.array.push',
  'es.json.parse',
  'es.json.stringify',
  'es.typed-array.with',
  'web.dom-exception.stack',
  'web.self',
];

/** The imports of the polyfills that these files of the legacy build have, so that an upgrade brings its own list. */
export function polyfillImports(...legacyCode) {
  const inLegacy = legacyCode.join().match(/(?<=core-js\/modules\/)[\w.-]+(?=\.js)/g);
  return [...new Set([...BEYOND_LEGACY, ...inLegacy])]
    .filter((name) => !UNWANTED.includes(name))
    .map((name) => `import 'core-js/modules/${name}.js';`)
    .join('\n');
}
