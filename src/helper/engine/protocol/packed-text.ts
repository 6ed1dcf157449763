/** A page's text in a form that is cheap to send between threads: a few arrays, and no object for each run. */

/** The fields of a pdf.js text item that decide its place in the reading order. */
export interface PlacedText {
  str: string;
  dir: string;
  transform: ArrayLike<number>;
  width: number;
  height: number;
  isVertical: boolean;
}

export interface PackedItems {
  strings: string[];
  numbers: Float64Array;
}

export interface PackedText extends PackedItems {
  view: number[];
  rotate: number;
  userUnit: number;
  /** If true, the text of the page's form fields must be read too. */
  hasAnnotations: boolean;
}

/** The transform's six numbers, the width, the height, and two flags. */
const STRIDE = 10;

export function packItems(items: readonly PlacedText[]): PackedItems {
  const numbers = new Float64Array(STRIDE * items.length);
  items.forEach(({ dir, transform, width, height, isVertical }, index) => {
    const at = STRIDE * index;
    for (let part = 0; part < 6; part++) numbers[at + part] = transform[part] ?? NaN;
    numbers[at + 6] = width;
    numbers[at + 7] = height;
    numbers[at + 8] = Number(dir === 'rtl');
    numbers[at + 9] = Number(isVertical);
  });
  return { strings: items.map(({ str }) => str), numbers };
}

export function unpackItems({ strings, numbers }: PackedItems): PlacedText[] {
  return strings.map((str, index) => {
    const read = (part: number) => numbers[STRIDE * index + part] ?? NaN;
    return {
      str,
      dir: read(8) ? 'rtl' : 'ltr',
      transform: [read(0), read(1), read(2), read(3), read(4), read(5)],
      width: read(6),
      height: read(7),
      isVertical: read(9) === 1,
    };
  });
}
