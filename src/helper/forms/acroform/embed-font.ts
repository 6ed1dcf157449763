/** Writes a subset as a composite font, with a map back to its text (ISO 32000-2, 9.7 and 9.10.3). */
import type { IncrementalUpdate } from '../../pdf/incremental-update.js';
import { dictionaryOf, textOf, toBinary, toHex, toUtf16 } from '../../pdf/make-values.js';
import type { Reference } from '../../pdf/values.js';
import type { FontSubset } from './font-subset.js';

const SYMBOLIC = 4;
/** A section of a CMap may have no more entries. */
const SECTION = 100;

/** The two bytes that stand for a glyph. */
export const codeOf = (glyph: number): string => toBinary([glyph >> 8, glyph & 0xff]);

export function embedFont(subset: FontSubset, update: IncrementalUpdate): Reference {
  const { name, box, italicAngle, ascent, descent, capHeight } = subset.description;
  // Viewers take two fonts with one name to be the same, and the form may be filled in again.
  const tag = toBinary(crypto.getRandomValues(new Uint8Array(6)).map((byte) => 65 + (byte % 26)));
  const BaseFont = `${tag}+${name}`;
  const file = subset.encode();
  const descriptor = dictionaryOf({
    Type: 'FontDescriptor',
    FontName: BaseFont,
    Flags: SYMBOLIC,
    FontBBox: box,
    ItalicAngle: italicAngle,
    Ascent: ascent,
    Descent: descent,
    CapHeight: capHeight,
    StemV: 80,
    FontFile2: update.add(dictionaryOf({ Length1: file.length }), file),
  });
  const glyphs = dictionaryOf({
    Type: 'Font',
    Subtype: 'CIDFontType2',
    BaseFont,
    CIDSystemInfo: dictionaryOf({ Registry: textOf('Adobe'), Ordering: textOf('Identity'), Supplement: 0 }),
    FontDescriptor: update.add(descriptor),
    CIDToGIDMap: 'Identity',
    W: [...subset.glyphs].flatMap(([number, { width }]) => [number, [width]]),
  });
  return update.add(
    dictionaryOf({
      Type: 'Font',
      Subtype: 'Type0',
      BaseFont,
      Encoding: 'Identity-H',
      DescendantFonts: [update.add(glyphs)],
      ToUnicode: update.add(new Map(), unicodeMap(subset)),
    }),
  );
}

function unicodeMap({ glyphs }: FontSubset): string {
  const entries = [...glyphs].map(
    ([number, { character }]) => `<${toHex(codeOf(number))}> <${toHex(toUtf16(character))}>`,
  );
  const sections = [];
  while (entries.length > 0) {
    const section = entries.splice(0, SECTION);
    sections.push(`${section.length} beginbfchar`, ...section, 'endbfchar');
  }
  return [
    '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
    '/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def',
    '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
    '1 begincodespacerange <0000> <ffff> endcodespacerange',
    ...sections,
    'endcmap CMapName currentdict /CMap defineresource pop end end',
  ].join('\n');
}
