// Properties that only our own objects have. The script-tag build shortens them in the same way in every chunk.
// A name must not be public, on the wire, a module's export, or a property of anything in the DOM or PDF.js.
const NAMES =
  `owner memory defaults documents holds hold showsFallback failAfterTimeout setStatus onReplaced onEnd setting
  restart changed clients shown attach spacer isOpen isRequest hear activated called optional scaleSize hostMoved
  spokenBy requests follow sizing emit`.split(/\s+/);

/** esbuild's options for that. */
export const shortenInternalNames = {
  mangleProps: new RegExp(`^(${NAMES.join('|')})$`),
  mangleCache: Object.fromEntries(NAMES.map((name, index) => [name, `$${index.toString(36)}`])),
};
