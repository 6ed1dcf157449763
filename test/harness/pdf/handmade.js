// Writes small PDFs by hand, for faults and features that no writer produces. Text holds a byte a character.

export function latin1(bytes) {
  const all = Uint16Array.from(bytes);
  let text = '';
  for (let at = 0; at < all.length; at += 8192)
    text += String.fromCharCode.apply(null, all.subarray(at, at + 8192));
  return text;
}

export const fromLatin1 = (text) => new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));

export const stream = (data, entries = '') =>
  `<<${entries}/Length ${data.length}>>\nstream\n${data}\nendstream`;

export const line = (text, x = 20, y = 150) => `BT /F 12 Tf ${x} ${y} Td (${text}) Tj ET\n`;

/** The number of the first of `objects`, to which pages may refer. */
export const FIRST_OBJECT = 3;

/**
 * A page is its content, or `{ content, filters, resources, entries }`. Each is 200 points square and has the font /F.
 * `catalog`, `tree` and `trailer` add to those dictionaries, or replace an entry.
 */
export function handmade(pages, { objects = [], catalog = '', tree = '', trailer = '' } = {}) {
  const pageNumber = (index) => FIRST_OBJECT + objects.length + 2 * index;
  const bodies = [
    `<</Type/Catalog/Pages 2 0 R${catalog}>>`,
    `<</Type/Pages/Count ${pages.length}/Kids[${pages.map((_, index) => `${pageNumber(index)} 0 R`).join(' ')}]${tree}>>`,
    ...objects,
    ...pages.flatMap((page, index) => {
      const {
        content = '',
        filters,
        resources = '',
        entries = '',
      } = typeof page === 'string' ? { content: page } : page;
      return [
        `<</Type/Page/Parent 2 0 R/MediaBox[0 0 200 200]/Contents ${pageNumber(index) + 1} 0 R` +
          `/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>>>${resources}>>${entries}>>`,
        stream(content, filters),
      ];
    }),
  ];
  let file = '%PDF-1.7\n';
  const rows = bodies.map((body, index) => {
    const row = `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${index + 1} 0 obj\n${body}\nendobj\n`;
    return row;
  });
  const size = bodies.length + 1;
  return fromLatin1(
    `${file}xref\n0 ${size}\n0000000000 65535 f \n${rows.join('')}` +
      `trailer\n<</Size ${size}/Root 1 0 R${trailer}>>\nstartxref\n${file.length}\n%%EOF\n`,
  );
}

/** A page that is covered by one image, and that image as the first object. */
export const withImage = (entries, data) => ({
  page: {
    content: 'q 200 0 0 100 0 0 cm /I Do Q\n' + line('Caption'),
    resources: `/XObject<</I ${FIRST_OBJECT} 0 R>>`,
  },
  objects: [stream(data, `/Subtype/Image${entries}`)],
});

/** The zlib stream of some text, `times` over. */
export async function deflate(text, times = 1) {
  const blob = new Blob(new Array(times).fill(new Blob([fromLatin1(text)])));
  const packed = new Response(blob.stream().pipeThrough(new CompressionStream('deflate')));
  return latin1(new Uint8Array(await packed.arrayBuffer()));
}
