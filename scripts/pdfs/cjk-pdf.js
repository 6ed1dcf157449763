// Japanese in Shift JIS, in a font that the file leaves out. It cannot be read without two of Adobe's character maps.
import { PDFDocument, PDFName, PDFString } from '@cantoo/pdf-lib';

/** CJK_TEXT of test/fixtures/target.js. */
const SHIFT_JIS = '8CFB8DC096BE8DD7';

export async function cjkPdf() {
  const pdf = await PDFDocument.create({ updateMetadata: false });
  const { context } = pdf;
  const BaseFont = 'HeiseiKakuGo-W5';
  const glyphs = {
    Type: 'Font',
    Subtype: 'CIDFontType0',
    BaseFont,
    CIDSystemInfo: { Registry: PDFString.of('Adobe'), Ordering: PDFString.of('Japan1'), Supplement: 2 },
    FontDescriptor: context.register(
      context.obj({
        Type: 'FontDescriptor',
        FontName: BaseFont,
        Flags: 4,
        FontBBox: [-92, -250, 1010, 922],
        ItalicAngle: 0,
        Ascent: 752,
        Descent: -221,
        CapHeight: 737,
        StemV: 114,
      }),
    ),
  };
  const font = {
    Type: 'Font',
    Subtype: 'Type0',
    BaseFont,
    Encoding: '90ms-RKSJ-H',
    DescendantFonts: [context.register(context.obj(glyphs))],
  };
  const { node } = pdf.addPage([400, 200]);
  node.setFontDictionary(PDFName.of('F'), context.register(context.obj(font)));
  node.addContentStream(context.register(context.stream(`BT /F 80 Tf 40 70 Td <${SHIFT_JIS}> Tj ET`)));
  return pdf.save();
}
