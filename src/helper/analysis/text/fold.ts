/** Reduces text to what a search compares: no case, no accents, one form of each letter, digit, quote and dash. */

/**
 * Characters that a search ignores: Latin accents, Hebrew and Arabic vowel points, and invisible characters. Kana and
 * Indic diacritics are kept, because they make different letters.
 */
const IGNORED = /[\u0300-\u036f]|[\u0591-\u05bd]|[\u05bf-\u05c7]|[\u064b-\u065f]|\u0670|\u0640|\p{Cf}/gu;
const ALIKE = new Map(
  Object.entries({
    "'": '‘’‚ʼ',
    '"': '“”„',
    '-': '‐‑‒–—−',
    o: 'ø',
    l: 'ł',
    d: 'đ',
    oe: 'œ',
    ae: 'æ',
    σ: 'ς',
    ي: 'یى',
    ك: 'ک',
    ',': '٬',
    '.': '٫',
  }).flatMap(([plain, forms]) => Array.from(forms, (form) => [form, plain] as const)),
);
/** The zeros of Arabic, Persian and Devanagari digits. */
const ZEROS = [0x660, 0x6f0, 0x966];
/** A character and its diacritics, except for plain ASCII, which needs only lower case. */
const CLUSTERS = /[\s\S][\p{M}\uff9e\uff9f]+|\P{ASCII}/gu;

export interface Folded {
  text: string;
  /** Maps a range of the folded text back to the original text. */
  origin(start: number, end: number): { start: number; end: number };
}

export function fold(original: string): Folded {
  /** For each cluster whose length changed: its range in the original and in the folded text. */
  const shifts: { from: [number, number]; to: [number, number] }[] = [];
  const clusters = new Map<string, string>();
  let growth = 0;
  const text = original.replace(CLUSTERS, (cluster, at: number) => {
    const plain = clusters.get(cluster) ?? foldCluster(cluster);
    clusters.set(cluster, plain);
    if (plain.length !== cluster.length)
      shifts.push({ from: [at, at + cluster.length], to: [at + growth, at + growth + plain.length] });
    growth += plain.length - cluster.length;
    return plain;
  });
  const originOf = (index: number): [number, number] => {
    let [low, high] = [0, shifts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((shifts[middle]?.to[0] ?? 0) <= index) low = middle + 1;
      else high = middle;
    }
    const shift = shifts[low - 1];
    if (shift && index < shift.to[1]) return shift.from;
    const start = index + (shift ? shift.from[1] - shift.to[1] : 0);
    return [start, start + 1];
  };
  return {
    text: text.toLowerCase(),
    origin: (start, end) => ({ start: originOf(start)[0], end: originOf(end - 1)[1] }),
  };
}

function foldCluster(cluster: string): string {
  // A footnote's number is not a digit of the figure before it.
  if (/^[⁰¹²³⁴-⁹]$/.test(cluster)) return cluster;
  // Going through upper case turns ß into ss.
  const bare = cluster.normalize('NFKD').toUpperCase().toLowerCase().replace(IGNORED, '').normalize('NFC');
  return Array.from(bare, (char) => {
    const digit = ZEROS.map((zero) => char.charCodeAt(0) - zero).find((value) => value >= 0 && value <= 9);
    return digit ?? ALIKE.get(char) ?? char;
  }).join('');
}
