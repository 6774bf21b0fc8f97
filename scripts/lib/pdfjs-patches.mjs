// What we change in PDF.js. Each change is `[before, after]`, and applies wherever `before` stands.

/** Fails the build when an upgrade of PDF.js moves what we rely on. */
export const patch = (code, changes) =>
  changes.reduce((text, [before, after]) => {
    const changed = text.replaceAll(before, after);
    if (changed === text) throw new Error(`PDF.js no longer contains: ${before}`);
    return changed;
  }, code);

/** The code of the source files whose paths start so, without the polyfills that stand between them. */
const modules = (...paths) =>
  new RegExp(`^;// \\./(${paths.join('|')})[^]*?(?=^(;// \\./|// EXTERNAL MODULE))`, 'gm');

/** Runs in the browser. Chrome before 124, and Safari, cannot use `for await` on a stream itself. */
async function* chunksOf(stream) {
  const reader = stream.getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
}

const forOlderBrowsers = [
  [/(?<=for await \(const \w+ of )readable(Stream)?/g, `(${chunksOf})($&)`],
  // For corners that PDF.js does not use, these would put slower built-ins in place of the host's.
  [/^var (es_array_push|es_json_parse|es_json_stringify|web_dom_exception_stack) = .*/gm, ''],
];

/** An XFA form's fonts join the host's page. Under their own names they would replace the host's fonts. */
const FONT_SUFFIX = ' in a PDF';

export const apiChanges = [
  ...forOlderBrowsers,
  ['this.cssFontInfo.fontFamily', `this.cssFontInfo.fontFamily + '${FONT_SUFFIX}'`],
  // The host may have a PDF.js of its own, in another version.
  [/^globalThis\.pdfjsLib = \{[^}]*\};/gm, ''],
  [/globalThis\._pdfjsTestingUtils = \{[^}]*\};/g, ''],
  // A third of it is for drawing on pages, which we turn off, and for fetching the file, which we do ourselves.
  [modules('src/display/(editor/|draw_layer|touch_manager)'), ''],
  [modules('src/display/(network\\.js|network_utils|fetch_stream|node_stream|content_disposition)'), ''],
  [
    /^(?=export \{)/gm,
    `class AnnotationEditor {}
    let AnnotationEditorLayer, AnnotationEditorUIManager, ColorPicker, DrawLayer, SignatureExtractor, TouchManager;\n`,
  ],
  // It measures text on a canvas in the host's body, which our styles cannot reach.
  ['.className = "hiddenCanvasElement"', '.style.display = "none"'],
  // We start the worker, and bundlers warn of an import that they cannot follow.
  [/const worker = await import\([^;]*;/g, 'const worker = {};'],
  // Fields of one name, such as radio buttons, must find each other inside our shadow root.
  ['document.querySelector(`[data-element-id=', 'this.layer.getRootNode().querySelector(`[data-element-id='],
  [
    'document.getElementsByName(name)',
    'this.layer.getRootNode().querySelectorAll(`[name="${CSS.escape(name)}"]`)',
  ],
  // Our styles draw the icons of notes and attachments, so they need no leave from the host's img-src.
  [/(image|trigger)\.src = .*this\.imageResourcesPath.*;/g, '$1.alt = "";'],
  // A phone has no double click and no Ctrl key.
  ['"dblclick", this.#download', '"click", this.#download'],
  [/ && \(isMac \? evt\.metaKey : evt\.ctrlKey\)(?=\) \{\s+this\.#download)/g, ''],
];

/** Runs in the browser: the selection, with ranges that see into the shadow roots of these nodes. */
function selectionAmong(nodes) {
  const selection = globalThis.document.getSelection();
  const shadowRoots = [...new Set([...nodes].map((node) => node.getRootNode()))].filter(({ host }) => host);
  if (!selection.getComposedRanges) {
    return shadowRoots.map((root) => root.getSelection?.()).find((own) => own?.rangeCount) ?? selection;
  }
  let ranges;
  try {
    ranges = selection.getComposedRanges({ shadowRoots });
  } catch {
    // Safari 17 takes the roots one by one.
    ranges = selection.getComposedRanges(...shadowRoots);
  }
  return {
    rangeCount: ranges.length,
    getRangeAt(index) {
      const range = new globalThis.Range();
      range.setStart(ranges[index].startContainer, ranges[index].startOffset);
      range.setEnd(ranges[index].endContainer, ranges[index].endOffset);
      return range;
    },
  };
}

/** Runs in the browser, in place of `RegExp.escape`. */
const escapeRegExp = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, (sign) => `\\${sign}`);

export const componentChanges = [
  // The one method that it needs beyond those that the API's legacy build adds.
  ['RegExp.escape', () => `(${escapeRegExp})`],
  [
    /^(?=const \{[^}]*\} = globalThis\.pdfjsLib;)/gm,
    `import * as api from './pdf.mjs';\n${selectionAmong}\n`,
  ],
  ['globalThis.pdfjsLib', 'api'],
  [/^globalThis\.pdfjsViewer = \{[^}]*\};/gm, ''],
  ['document.documentElement.style', 'document.createElement("div").style'],
  // When the pages all fit, it would scroll the nearest part of the host instead.
  ['parent = parent.offsetParent;', 'parent = null;'],
  // Its translator is never used, and this lets the bundler drop it.
  ['this.l10n ||= new genericl10n_GenericL10n();', ''],
  // Without this it sees no selection, and a drag past the end of a line selects the rest of the page.
  [
    /(?<="selectionchange", \(\) => \{\s+const selection = )document\.getSelection\(\)/g,
    'selectionAmong(this.#textLayers.keys())',
  ],
  [
    'range.compareBoundaryPoints(Range.END_TO_END, prevRange) === 0 ||',
    'range.endContainer.getRootNode() === prevRange.endContainer.getRootNode()) && ($&',
  ],
  // Those listeners serve every viewer on the page, so they must outlive the first.
  ['#enableGlobalSelectionListener(abortSignal);', '#enableGlobalSelectionListener();'],
  // A zoom hides the text for a moment, which would take the focus out of the viewer.
  [/this\.div\.tabIndex = 0;(?=\s+this\.div\.className = "textLayer")/g, ''],
  // Phones limit the memory of all canvases together.
  ['DEFAULT_CACHE_SIZE = 10', 'DEFAULT_CACHE_SIZE = 6'],
  ['2 * numVisiblePages + 1', 'numVisiblePages + 1'],
  // We set the limits of the zoom, which for a tiny or a huge page lie outside its own.
  ['Math.round(newScale * scaleFactor * 100) / 100', 'newScale * scaleFactor'],
  ['newScale = MathClamp(newScale, MIN_SCALE, MAX_SCALE);', ''],
];

export const workerChanges = [
  ...forOlderBrowsers,
  [/^globalThis\.pdfjsWorker = \{[^}]*\};/gm, ''],
  [modules('src/core/editor/'), ''],
  [
    /if \(fontFamily !== name\) \{\s+style\.fontFamily = `"\$\{fontFamily\}"`;\s+\}/g,
    () => `style.fontFamily = \`"\${fontFamily}${FONT_SUFFIX}", "\${name}"\`;`,
  ],
  // It does not say whether an XFA form has scripts that calculate.
  [
    'IsXFAPresent: formInfo.hasXfa,',
    `$& HasXFACalculations: formInfo.hasXfa && Object.values(this.xfaData ?? {}).some((xml) => /<calculate[\\s>]/.test(xml)),`,
  ],
  // Few files use Brotli, and its dictionary would be unpacked at every start.
  [
    'let BrotliDecode = makeBrotliDecode();',
    'let brotli; const BrotliDecode = (bytes) => (brotli ??= makeBrotliDecode())(bytes);',
  ],
  // The bundled stand-ins for Times and Courier have Western letters only. For a font that can need no others, the
  // worker asks for one, and is refused if the device has the real font. All other text takes the device's fonts.
  [
    'this.fetchStandardFontData(standardFontName)',
    'this.fetchStandardFontData(standardFontName, !composite && !(dict.get("Encoding") instanceof Dict))',
  ],
  ['async fetchStandardFontData(name) {', 'async fetchStandardFontData(name, isWestern) {'],
  [
    /const cachedData = this\.standardFontDataCache\.get\(name\);/g,
    `const isOptional = this.options.useSystemFonts && name !== "Symbol" && name !== "ZapfDingbats";
    if (isOptional && !isWestern) return null;
    $&`,
  ],
  ['if (this.options.useSystemFonts && name !== "Symbol" && name !== "ZapfDingbats") {', 'if (false) {'],
  ['kind: "standardFontDataUrl"', 'kind: isOptional ? "standIn" : "standardFontDataUrl"'],
  // A check box with no pictures of its own, as some libraries write it, would make the whole form fail to save.
  [
    /(?<=_processCheckBox\(params\) \{\s+)const customAppearance = [^]*?(?=const asValue)/g,
    `const appearances = params.dict.get("AP")?.get?.("N");
    const normalAppearance = appearances instanceof Dict ? appearances : Dict.empty;`,
  ],
  // To count a long, flat list of pages it would read each one, and so the whole file. A node with as many pages as
  // children has one page in each.
  [
    /for \(let last = kids\.length - 1; last >= 0; last--\) \{(?=\s+const lastKid)/g,
    `const isFlat = count === kids.length && count > 16 && !xref.stream.isDataLoaded;
    if (isFlat) kids.forEach((kid, index) => {
      if (!(kid instanceof Ref)) return;
      pageKidsCountCache.put(kid, 1);
      pageIndexCache.put(kid, currentPageIndex + index);
    });
    $&`,
  ],
  [
    'if (currentNode === this.toplevelPagesDict &&',
    'if (!isFlat && currentNode === this.toplevelPagesDict &&',
  ],
];

export const styleChanges = [
  [':root', ':host'],
  // The tint of a form field is an image, which a host's img-src may forbid.
  [/url\("data:image\/svg\+xml.*?fill:(rgba\(.*?\)).*?"\)/g, 'linear-gradient($1, $1)'],
  [/url\("images\/.*?"\)/g, 'none'],
];
