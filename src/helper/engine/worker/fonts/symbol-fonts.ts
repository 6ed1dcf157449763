/**
 * Microsoft's picture fonts. pdf.js reads their codes as ZapfDingbats or as letters, where a ticked box is an
 * arrow or a P.
 */

type Table = Record<number, string | undefined>;

// prettier-ignore
const TABLES: [RegExp, Table][] = [
  [/Wingdings[ -]?2/i, { 0x4f: '✗', 0x50: '✓', 0x51: '☒', 0x52: '☑', 0x53: '☒', 0x54: '☒', 0x97: '•', 0xa3: '□' }],
  [/Wingdings[ -]?3/i, { 0x70: '▲', 0x71: '▼', 0x74: '◀', 0x75: '▶' }],
  [/Webdings/i, { 0x33: '◀', 0x34: '▶', 0x35: '▲', 0x36: '▼', 0x61: '✓', 0x63: '□', 0x72: '✗' }],
  [/Wingdings/i, {
    0x22: '✂', 0x28: '☎', 0x2a: '✉', 0x46: '☞', 0x4a: '☺', 0x4c: '☹', 0x6c: '●', 0x6d: '❍', 0x6e: '■', 0x6f: '□',
    0x70: '□', 0x71: '❑', 0x72: '❒', 0x73: '⬧', 0x74: '⧫', 0x75: '◆', 0x76: '❖', 0x77: '⬥', 0x78: '☒', 0x9e: '·',
    0x9f: '•', 0xa0: '▪', 0xa1: '○', 0xa4: '◉', 0xa7: '▪', 0xa8: '□', 0xab: '★', 0xd8: '➢', 0xdf: '←', 0xe0: '→',
    0xe1: '↑', 0xe2: '↓', 0xe8: '➔', 0xf0: '⇨', 0xfb: '✗', 0xfc: '✓', 0xfd: '☒', 0xfe: '☑',
  }],
];

/** The commonest boxes, ticks, bullets and arrows of such a font, by code. `undefined` for any other font. */
export function picturesOf(fontName: string): Table | undefined {
  const table = TABLES.find(([name]) => name.test(fontName))?.[1];
  return table && { ...table, 0x20: ' ' };
}

/** Adobe's two, which pdf.js knows. It takes any font with "Symbol" in its name for one of them. */
export function isStandardSymbolFont(fontName: string): boolean {
  return /^(\w{6}\+)?(Symbol(?!a)|(ITC)?[ -]?(Zapf)?[ -]?Dingbats)/i.test(fontName);
}
