// The PDFs of the tests, made on request.
import { createCipheriv } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { brotliCompressSync } from 'node:zlib';
import { fileURLToPath } from 'node:url';
import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';

/** Its glyphs are embedded. PDF.js ships it, so it is on every machine that runs the tests. */
const UNICODE_FONT = new URL(
  '../../../node_modules/pdfjs-dist/standard_fonts/LiberationSans-Regular.ttf',
  import.meta.url,
);

/** A JPEG 2000 code stream of one red square. */
const RED_SQUARE =
  '/0//UQAvAAAAAAAIAAAACAAAAAAAAAAAAAAACAAAAAgAAAAAAAAAAAADBwEBBwEBBwEB/1IADAAAAAEBAAQEAAH/XAAEQED/ZAAlAAFDcmVhdGVkIGJ5IE9wZW5KUEVHIHZlcnNpb24gMi41LjD/kAAKAAAAAAAoAAH/k8+0OBFQVKNuUoQAAAABhIR/gN+AKBQAXK+H/9k=';

const noise = (length) =>
  createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16)).update(Buffer.alloc(length));

const text = (value) => new String(value);

function resource(document, dictionary, data) {
  const reference = document.ref(dictionary);
  reference.compress = false;
  reference.end(data);
  return reference;
}

/** Writes with a font that the file only names. */
function writeWith(document, font, hex, top) {
  const name = `F${top}`;
  document.page.fonts[name] = resource(document, { Type: 'Font', ...font });
  document.addContent(`BT /${name} 100 Tf 1 0 0 -1 50 ${top} Tm <${hex}> Tj ET`);
}

/** Three letters of Times that its Western encodings lack. */
const beyondWestern = (glyph) => (document) => {
  const Encoding = { Type: 'Encoding', Differences: [65, glyph] };
  const widths = { FirstChar: 65, LastChar: 65, Widths: [900] };
  writeWith(document, { Subtype: 'Type1', BaseFont: 'Times-Roman', Encoding, ...widths }, '414141', 300);
};

function embeddedAs(document, family) {
  const FontDescriptor = resource(document, {
    Type: 'FontDescriptor',
    FontName: family,
    FontFamily: text(family),
    FontWeight: 400,
    ItalicAngle: 0,
    Flags: 32,
    FontFile2: resource(document, {}, readFileSync(UNICODE_FONT)),
  });
  const font = { Subtype: 'TrueType', BaseFont: family, Encoding: 'WinAnsiEncoding', FontDescriptor };
  return resource(document, { Type: 'Font', ...font });
}

const XFA_TEMPLATE = `<template xmlns="http://www.xfa.org/schema/xfa-template/3.3/">
  <subform name="form" layout="tb">
    <pageSet><pageArea><contentArea x="36pt" y="36pt" w="540pt" h="720pt"/><medium short="612pt" long="792pt"/></pageArea></pageSet>
    <subform name="body" layout="tb">
      <draw w="400pt" h="40pt"><font typeface="Helvetica" size="24pt"/><value><text>Travel claim</text></value></draw>
      <field name="traveller" w="300pt" h="30pt"><ui><textEdit/></ui><assist><toolTip>Traveller</toolTip></assist></field>
    </subform>
  </subform>
</template>`;

/** What the first page can hold beside its heading. */
const contents = {
  links(document, { link }) {
    document.text('Last page', 50, 120, { goTo: 'end' });
    document.text('Elsewhere', 50, 160, { link });
  },
  scripts(document, { link }) {
    const script = `globalThis.pdfScriptRan = true; app.launchURL('${link}'); app.alert('ran')`;
    const action = () => resource(document, { S: 'JavaScript', JS: text(script) });
    document.addNamedJavaScript('onOpen', script);
    Object.assign(document._root.data, { OpenAction: action(), AA: { WP: action(), WS: action() } });
    document.page.dictionary.data.AA = { O: action(), C: action() };
    document.link(50, 120, 200, 30, 'javascript:globalThis.pdfScriptRan=true');
    document.annotate(50, 160, 200, 30, { Subtype: 'Link', A: action() });
  },
  prose(document) {
    document.fontSize(12);
    for (let line = 0; line < 20; line++)
      document.text(`Line ${line} of the ferry timetable`, 50, 100 + line * 16);
  },
  form(document) {
    document.initForm();
    document.fontSize(14).formText('name', 50, 120, 250, 30);
    document.formText('name', 320, 120, 200, 30);
    document.formText('pin', 50, 170, 250, 30, { password: true });
    document.formCheckbox('agreed', 50, 220, 30, 30);
    document.formCombo('deck', 50, 270, 250, 30, { select: ['Upper', 'Lower'] });
  },
  /** A field with a script for one of its events: `script` is `[event, code]`. `ordered` lists it as calculated. */
  scripted(document, { script: [event, code], ordered }) {
    if (!document._root.data.AcroForm) document.initForm();
    const action = { S: 'JavaScript', JS: text(code) };
    const widget = { Subtype: 'Widget', FT: 'Tx', T: text('total'), F: 4, AA: { [event]: action } };
    document.annotate(50, 320, 250, 30, widget);
    const form = document._root.data.AcroForm.data;
    const field = document.page.annotations.at(-1);
    form.Fields.push(field);
    if (ordered) form.CO = [field];
  },
  /**
   * With `calculation`, its field has that script. With `family`, it embeds a font of that name and uses it. `more` is
   * further XML for its page.
   */
  xfa(document, { calculation, family, more = '' }) {
    const calculate = calculation ? `<calculate><script>${calculation}</script></calculate>` : '';
    const template = XFA_TEMPLATE.replace('</field>', () => `${calculate}</field>${more}`).replace(
      'Helvetica',
      family ?? '$&',
    );
    const stream = (xml) => resource(document, {}, Buffer.from(xml));
    const data =
      '<xfa:datasets xmlns:xfa="http://www.xfa.org/schema/xfa-data/1.0/"><xfa:data><form><body><traveller/></body></form></xfa:data></xfa:datasets>';
    const packets = {
      'xdp:xdp': '<xdp:xdp xmlns:xdp="http://ns.adobe.com/xdp/">',
      template,
      datasets: data,
      '/xdp:xdp': '</xdp:xdp>',
    };
    const XFA = Object.entries(packets).flatMap(([name, xml]) => [text(name), stream(xml)]);
    document.initForm();
    document._root.data.NeedsRendering = true;
    document._root.data.AcroForm.data.XFA = XFA;
    if (family) document._root.data.AcroForm.data.DR.Font.Own = embeddedAs(document, family);
  },
  attachments(document) {
    document.file(Buffer.from('a,b\n1,2\n'), { name: 'fares.csv' });
    document.fileAnnotation(400, 120, 30, 30, {
      src: Buffer.from('Pinned'),
      name: 'pinned.txt',
      hidden: true,
    });
    document.note(450, 120, 30, 30, 'Mind the gap');
  },
  /** A red square in a layer that can be turned off. */
  layer(document) {
    const group = resource(document, { Type: 'OCG', Name: text('Stamp') });
    document._root.data.OCProperties = { OCGs: [group], D: { Order: [group] } };
    document.page.resources.data.Properties = { Stamp: group };
    document.addContent('/OC /Stamp BDC q 1 0 0 rg 300 120 200 200 re f Q EMC');
  },
  /** Two pages of front matter, i and ii, and then 1. */
  labels(document) {
    document._root.data.PageLabels = { Nums: [0, { S: 'r' }, 2, { S: 'D' }] };
  },
  cyrillic: beyondWestern('afii10024'),
  greek: beyondWestern('Omega'),
  czech: beyondWestern('ccaron'),
  /** "HHH" by its glyph numbers in Times New Roman, as word processors write it. */
  identity(document) {
    const BaseFont = 'TimesNewRomanPSMT';
    const descendant = resource(document, {
      Type: 'Font',
      Subtype: 'CIDFontType2',
      BaseFont,
      DW: 900,
      CIDSystemInfo: { Registry: text('Adobe'), Ordering: text('Identity'), Supplement: 0 },
      FontDescriptor: resource(document, { Type: 'FontDescriptor', FontName: BaseFont, Flags: 34 }),
    });
    const font = { Subtype: 'Type0', BaseFont, Encoding: 'Identity-H', DescendantFonts: [descendant] };
    writeWith(document, font, '002b002b002b', 300);
  },
  times: (document) => document.font('Times-Roman').fontSize(100).text('HHH', 50, 220),
  embeddedFont: (document) => document.font(fileURLToPath(UNICODE_FONT)).text('Привет, κόσμε', 50, 120),
  dingbats: (document) => document.font('ZapfDingbats').fontSize(120).text('nnn', 50, 120),
  /** Shift JIS text in a font that is not embedded, which takes a CMap to read. */
  japanese(document) {
    const BaseFont = 'HeiseiMin-W3';
    const descendant = resource(document, {
      Type: 'Font',
      Subtype: 'CIDFontType0',
      BaseFont,
      CIDSystemInfo: { Registry: new String('Adobe'), Ordering: new String('Japan1'), Supplement: 2 },
      FontDescriptor: resource(document, { Type: 'FontDescriptor', FontName: BaseFont, Flags: 6 }),
    });
    document.page.fonts.J = resource(document, {
      Type: 'Font',
      Subtype: 'Type0',
      BaseFont,
      Encoding: '90ms-RKSJ-H',
      DescendantFonts: [descendant],
    });
    document.addContent('BT /J 40 Tf 1 0 0 -1 50 300 Tm <93fa967b8cea> Tj ET');
  },
  /** A red square, in a stream that is compressed with Brotli. */
  brotli(document) {
    const form = { Subtype: 'Form', BBox: [0, 0, 612, 792], Filter: 'BrotliDecode' };
    document.page.xobjects.Packed = resource(
      document,
      form,
      brotliCompressSync('1 0 0 rg 300 120 200 200 re f'),
    );
    document.addContent('/Packed Do');
  },
  /** A black square, as a fax or a scanner compresses it. Each 1 is a white line like the last, and Decode inverts it. */
  fax(document) {
    const image = { Subtype: 'Image', Width: 8, Height: 8, ColorSpace: 'DeviceGray', BitsPerComponent: 1 };
    const filter = { Filter: 'CCITTFaxDecode', DecodeParms: { K: -1, Columns: 8, Rows: 8 }, Decode: [1, 0] };
    document.page.xobjects.Fax = resource(document, { ...image, ...filter }, Buffer.from([0xff, 0, 0x10, 1]));
    document.addContent('q 100 0 0 100 100 400 cm /Fax Do Q');
  },
  jpeg2000(document) {
    const image = { Subtype: 'Image', Width: 8, Height: 8, ColorSpace: 'DeviceRGB', BitsPerComponent: 8 };
    const data = Buffer.from(RED_SQUARE, 'base64');
    document.page.xobjects.Red = resource(document, { ...image, Filter: 'JPXDecode' }, data);
    document.addContent('q 200 0 0 200 300 120 cm /Red Do Q');
  },
};

function writeLines(document, page, count) {
  document.fontSize(12);
  for (let line = 1; line <= count; line++)
    document.text(`Line ${line} on sheet ${page} of the ferry timetable`, 50, 80 + line * 15, {
      lineBreak: false,
    });
}

/**
 * A PDF whose pages read "Page 1", "Page 2" and so on. `holds` names entries of `contents`, `padding` adds
 * bytes that no page uses, `weight` adds that many to each page, and `wide` and `tiny` are the numbers of a landscape
 * page and of a stamp-sized one. `damaged` is one that cannot be read.
 * With `outline`, each page has an entry, and that entry has one of its own. `middle` is a page with an entry that leads
 * low on it. `lines` fills each page with that many, and `heading` takes the place of "Page".
 */
export function makePdf(options = {}) {
  const {
    pages = 3,
    holds = [],
    padding = 0,
    weight = 0,
    password,
    wide,
    tiny,
    damaged,
    outline,
    heading = 'Page',
    lines,
    middle,
    ...details
  } = options;
  const document = new PDFDocument({ autoFirstPage: false, userPassword: password, compress: !weight });
  for (let page = 1; page <= pages; page++) {
    document.addPage(
      page === tiny ? { size: [20, 20], margin: 0 } : { layout: page === wide ? 'landscape' : 'portrait' },
    );
    if (page === tiny) document.font('Helvetica').fontSize(4).text(`Page ${page}`, 1, 1);
    else document.font('Helvetica').fontSize(24).text(`${heading} ${page}`, 50, 50);
    if (lines) writeLines(document, page, lines);
    if (page === damaged) Object.assign(document.page.dictionary.data, { Type: 'Pages', Kids: 7 });
    if (weight) document.addContent(`%${noise(weight / 2).toString('hex')}`);
    if (page === middle)
      document.outline.addItem('Middle').outlineData.Dest = [document.page.dictionary, 'XYZ', 0, 250, null];
    if (outline) document.outline.addItem(`Chapter ${page}`).addItem(`Section ${page}.1`);
    if (page === pages) document.addNamedDestination('end');
    if (page > 1) continue;
    for (const name of holds) contents[name](document, details);
    if (padding) resource(document, {}, noise(padding));
  }
  document.end();
  return buffer(document);
}
