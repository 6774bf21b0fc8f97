// What we change in PDF.js, which is what no option or public hook of it can do. docs/architecture.md has the upgrade.
// The functions here run in the browser, as text, so each stands alone.

export const API = 'build/pdf.mjs';
export const VIEWER = 'web/pdf_viewer.mjs';
export const WORKER = 'build/pdf.worker.mjs';

/** The two ways in which PDF.js looks for a field, from the shadow root that holds this node. */
function fieldsAround(node) {
  const root = node.getRootNode();
  return {
    querySelector: (selector) => root.querySelector(selector),
    getElementsByName: (name) => root.querySelectorAll(`[name="${CSS.escape(name)}"]`),
  };
}

/** The selection, with ranges that see into the shadow roots of these nodes. */
function selectionAmong(nodes) {
  const selection = document.getSelection();
  const shadowRoots = [...new Set([...nodes].map((node) => node.getRootNode()))].filter(({ host }) => host);
  function readRanges() {
    if (!selection.getComposedRanges) {
      const own =
        shadowRoots.map((root) => root.getSelection?.()).find((own) => own?.rangeCount) ?? selection;
      return own.rangeCount ? [own.getRangeAt(0)] : [];
    }
    try {
      return selection.getComposedRanges({ shadowRoots });
    } catch {
      // Safari 17 takes the roots one by one.
      return selection.getComposedRanges(...shadowRoots);
    }
  }
  /** PDF.js compares each range with the last, which throws if that was in another viewer. */
  class ComparableRange extends Range {
    compareBoundaryPoints(how, other) {
      const isNear = this.endContainer.getRootNode() === other.endContainer.getRootNode();
      return isNear ? super.compareBoundaryPoints(how, other) : 1;
    }
  }
  const ranges = readRanges();
  return {
    rangeCount: ranges.length,
    getRangeAt(index) {
      const range = new ComparableRange();
      range.setStart(ranges[index].startContainer, ranges[index].startOffset);
      range.setEnd(ranges[index].endContainer, ranges[index].endOffset);
      return range;
    },
  };
}

/** Asks for a standard font as a `standIn`, which the viewer refuses if the device has the real one. */
function fetchStandIn(evaluator, name, isWestern) {
  // The bundled Times and Courier have Western letters only. PDF.js always bundles the two fonts of symbols.
  if (!isWestern && name !== 'Symbol' && name !== 'ZapfDingbats') return null;
  const { handler, options } = evaluator;
  const asker = {
    __proto__: evaluator,
    options: { ...options, useSystemFonts: false },
    handler: {
      sendWithPromise: (action, data) => handler.sendWithPromise(action, { ...data, kind: 'standIn' }),
    },
  };
  return asker.fetchStandardFontData(name);
}

/** A node with as many pages as children has one page in each. Notes that for a long one, and says whether it did. */
function countUnread(catalog, kids, pageCount, firstPageIndex) {
  const isLongAndFlat = pageCount === kids.length && pageCount > 16;
  if (!isLongAndFlat || catalog.xref.stream.isDataLoaded) return false;
  if (catalog.pageKidsCountCache.has(kids.at(-1))) return true;
  kids.forEach((kid, index) => {
    catalog.pageKidsCountCache.put(kid, 1);
    catalog.pageIndexCache.put(kid, firstPageIndex + index);
  });
  return true;
}

/** `matches` is how often `find` stands in each file. `test` is a file in test/features/pdf, and part of a title in it. */
export const patches = [
  {
    name: 'no-globals',
    reason: 'The host may have a PDF.js of its own, in another version.',
    find: /globalThis\._?pdfjs\w+( = \{[^}]*\})?;/g,
    replace: (_, isAssigned) => (isAssigned ? '' : `api; import * as api from '../${API}';`),
    matches: { [API]: 2, [VIEWER]: 2, [WORKER]: 1 },
    test: ['viewer.test.js', "leaves the host's globals"],
  },
  {
    name: 'no-style-on-host',
    reason: "It writes the height of its box, which only a presentation needs, on the host's root element.",
    find: 'document.documentElement.style',
    replace: 'document.createElement("div").style',
    matches: { [VIEWER]: 1 },
    test: ['viewer.test.js', "leaves the host's globals"],
  },
  {
    name: 'no-scrolling-of-host',
    reason: 'When the pages all fit their box, it scrolls the nearest part of the host instead.',
    find: 'parent = parent.offsetParent;',
    replace: 'parent = null;',
    matches: { [VIEWER]: 1 },
    test: ['viewer.test.js', "leaves the host's globals"],
  },
  {
    name: 'fields-in-shadow-root',
    reason: 'Fields of one name, such as radio buttons, look for each other in the document.',
    find: /document(?=\.(querySelector\(`\[data-element-id=|getElementsByName\())/g,
    replace: `(${fieldsAround})(this.layer)`,
    matches: { [API]: 3 },
    test: ['forms.test.js', 'is filled in, and saved'],
  },
  {
    name: 'selection-in-shadow-root',
    reason: 'It sees no selection, so a drag past the end of a line selects the rest of the page.',
    find: /(?<="selectionchange", \(\) => \{\s+const selection = )document\.getSelection\(\)/g,
    replace: `(${selectionAmong})(this.#textLayers.keys())`,
    matches: { [VIEWER]: 1 },
    test: ['controls.test.js', 'select only as far as the line'],
  },
  {
    name: 'pages-without-round',
    reason: "Pages are sized with CSS's round(), so they have no size in Chrome before 125.",
    find: /`round\(down, (.+?), var\(--scale-round-[xy]\)\)`/g,
    replace: '(CSS.supports("width", "round(1px, 1px)") ? $& : `calc($1)`)',
    matches: { [API]: 2 },
    test: ['older-browsers.test.js', 'sizes its pages without round()'],
  },
  {
    name: 'xfa-font-names',
    reason: "An XFA form's fonts join the host's page, where under their own names they replace the host's.",
    find: 'function serializeFontFamily(fontFamily) {',
    replace: `$& fontFamily = fontFamily.replace(/["']?$/, (quote) => ' in a PDF' + quote);`,
    matches: { [API]: 1, [WORKER]: 1 },
    test: ['trust.test.js', 'draws with its own font'],
  },
  {
    name: 'xfa-calculations',
    reason:
      'It does not say whether an XFA form has scripts that calculate, of which the reader must be told.',
    find: 'IsXFAPresent: formInfo.hasXfa,',
    replace: `$& HasXFACalculations: formInfo.hasXfa && [...(this.xfaData?.values() ?? [])].some((xml) => /<calculate[\\s>]/.test(xml)),`,
    matches: { [WORKER]: 1 },
    test: ['answers.test.js', 'a calculation in XFA'],
  },
  {
    name: 'stand-in-fonts',
    reason:
      "It takes either the device's fonts, and Android has no Times, or the bundled ones, which lack Cyrillic and Greek.",
    find: 'this.fetchStandardFontData(standardFontName)',
    replace: `(${fetchStandIn})(this, standardFontName, !composite && !(dict.get("Encoding") instanceof Dict))`,
    matches: { [WORKER]: 2 },
    test: ['drawing.test.js', 'takes the bundled Times'],
  },
  {
    name: 'flat-page-list',
    reason: 'To find a page in a flat list it reads every page, and so the whole file.',
    find: 'for (let last = kids.length - 1; last >= 0; last--) {',
    replace: `if (kids.every((kid) => kid instanceof Ref) && (${countUnread})(this, kids, count, currentPageIndex)) {
        nodesToVisit.push(kids[pageIndex - currentPageIndex]);
        currentPageIndex = pageIndex;
        continue;
      }
      $&`,
    matches: { [WORKER]: 1 },
    test: ['ranges.test.js', 'opens at page 900 of 1,000'],
  },
];

/** Stops the build when an upgrade has moved, removed or repeated what a patch looks for. */
export function applyPatches(file, code) {
  const own = patches.filter(({ matches }) => file in matches);
  return own.reduce((text, { name, find, replace, matches }) => {
    let count = 0;
    text.replaceAll(find, () => count++);
    if (count !== matches[file]) {
      throw new Error(`The patch "${name}" matches PDF.js's ${file} ${count} times, not ${matches[file]}.`);
    }
    return text.replaceAll(find, replace);
  }, code);
}
