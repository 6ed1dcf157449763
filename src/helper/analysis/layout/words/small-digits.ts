/**
 * Reads the digits that are raised or small. They are an amount's cents or a footnote mark, and never more digits of the
 * number beside them. Distance constants are in font sizes.
 */
import { decimalMarkOf, isAmount, isAmountAffix, isCurrency } from '../../base/amounts.js';
import { cut, lastOf, type Group } from '../../base/lists.js';
import { textOf, type Glyph, type GlyphRun } from '../glyphs/glyph.js';

/** Text is small below this fraction of its word's size. */
const SMALL = 0.85;
/** How far text must be raised to count: if it is small, and if it is not. */
const RAISED = { small: 0.15, large: 0.25 };
/** How a footnote starts. */
const NOTE = /^\(?(\d\d)[.)] \p{L}/u;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

type Words = Group<Glyph>[];

/** A part of a word that is set differently from the rest. */
interface Aside {
  text: string;
  glyphs: Group<Glyph>;
  isRaised: boolean;
  /** The text of its word before it and after it. */
  before: string;
  after: string;
  /** Whether a currency stands next to its word. */
  isByCurrency: boolean;
}

const isSmall = (run: GlyphRun, main: GlyphRun) => run.size < SMALL * main.size;
const isRaised = (run: GlyphRun, main: GlyphRun) =>
  main.baseline - run.baseline > (isSmall(run, main) ? RAISED.small : RAISED.large) * main.size;

/** Whether a piece is a small, raised number that follows another number. */
export function areSmallDigits(last: Glyph, piece: Group<Glyph>): boolean {
  const [{ run }] = piece;
  return (
    isSmall(run, last.run) && isRaised(run, last.run) && /^\d{2,3}$/.test(last.text.slice(-1) + textOf(piece))
  );
}

/** Gives cents their decimal mark, and makes each footnote mark beside a figure a word of its own. */
export function readSmallDigits(lines: Words[]): Words[] {
  const asides = new Map<Group<Glyph>, Aside[]>();
  for (const line of lines)
    line.forEach((word, at) => {
      if (!isUniform(word)) asides.set(word, asidesOf(word, [line[at - 1], line[at + 1]]));
    });
  if (asides.size === 0) return lines;

  const all = [...asides.values()].flat();
  const cents = findCents(all, lines);
  const mark = cents.size > 0 ? decimalMarkOn(lines, [...cents]) : '.';
  const rewrite = (word: Group<Glyph>): Words => {
    const own = asides.get(word);
    if (!own) return [word];
    const starts = new Set<Glyph | undefined>();
    for (const aside of own) {
      const { text, glyphs, before, after } = aside;
      const next = word[word.indexOf(glyphs[0]) + glyphs.length];
      if (cents.has(aside)) {
        if (/\d$/.test(before)) glyphs[0].text = (markAfter(before) ?? mark) + glyphs[0].text;
      } else if (aside.isRaised && /^\(?\d[\d,]*\)?$/.test(text)) {
        const isNumerator = /^[/⁄]\d/.test(after);
        if (/\d[%).,]?$/.test(before)) starts.add(glyphs[0]);
        if (/^[-−(\p{Sc}]*\d/u.test(after)) starts.add(next);
        if (!isNumerator) for (const glyph of glyphs) glyph.text = toSuperscript(glyph.text);
      } else if (aside.isRaised && /\d[.,]\d+[%)]?$/.test(before) && !isAmountAffix(text) && text !== '%')
        starts.add(glyphs[0]);
    }
    return cut(word, (glyph) => starts.has(glyph));
  };
  return lines.map((line) => line.flatMap(rewrite));
}

const toSuperscript = (text: string) => text.replace(/\d/g, (digit) => SUPERSCRIPTS.charAt(Number(digit)));

function isUniform(word: Group<Glyph>): boolean {
  const first = word[0].run;
  for (const { run } of word)
    if (run !== first && (run.size !== first.size || run.baseline !== first.baseline)) return false;
  return true;
}

function asidesOf(word: Group<Glyph>, neighbours: readonly (Group<Glyph> | undefined)[]): Aside[] {
  const first = word[0].run;
  const main = word.reduce(
    (a, { run }) => (run.size > a.size || (run.size === a.size && run.baseline > a.baseline) ? run : a),
    first,
  );
  const isAside = ({ run }: Glyph) => isSmall(run, main) || isRaised(run, main);
  const parts = cut(word, (glyph, previous) => isAside(glyph) !== isAside(previous));
  const texts = parts.map(textOf);
  return parts.flatMap((glyphs, at) =>
    isAside(glyphs[0])
      ? {
          text: texts[at] ?? '',
          glyphs,
          isRaised: isRaised(glyphs[0].run, main),
          before: texts.slice(Math.max(0, at - 2), at).join(''),
          after: texts[at + 1] ?? '',
          isByCurrency: neighbours.some((other) => other && isCurrency(textOf(other))),
        }
      : [],
  );
}

/** Two small digits after a whole number may also be a footnote's number or an exponent, so they need more evidence. */
function findCents(asides: readonly Aside[], lines: readonly Words[]): Set<Aside> {
  const candidates = asides.filter(
    ({ text, before, after }) =>
      /^\d\d(?![\d,])/.test(text) &&
      /\d[.,]?$/.test(before) &&
      !/\d[.,]\d\d?[.,]?$/.test(before) &&
      !/^\d/.test(after),
  );
  if (candidates.length === 0) return new Set();
  const marks = new Set(
    asides.filter((aside) => aside.isRaised && !candidates.includes(aside)).map(({ text }) => Number(text)),
  );
  const largest = Math.max(...candidates.map(({ glyphs: [{ run }] }) => run.size));
  const notes = new Set(
    lines.flatMap(([first, second]) => {
      if (!first || !second) return [];
      const isSmallNumber = first[0].run.size <= Math.min(1.2 * largest, SMALL * second[0].run.size);
      return isSmallNumber ? textOf(first) : (NOTE.exec(`${textOf(first)} ${textOf(second)}`)?.[1] ?? []);
    }),
  );
  const edgeOf = ({ glyphs }: Aside) => Math.round(lastOf(glyphs).right);
  const edges = new Map<number, number>();
  for (const candidate of candidates) edges.set(edgeOf(candidate), (edges.get(edgeOf(candidate)) ?? 0) + 1);

  const hasLeadingZero = ({ text }: Aside) => text.startsWith('0');
  const isStyleOfPage = candidates.some(hasLeadingZero);
  const isVaried =
    new Set(candidates.map(({ text }) => text)).size > 2 && !candidates.every(({ text }) => notes.has(text));
  const isCents = (aside: Aside) => {
    const { text, before, after, isByCurrency } = aside;
    const number = Number(text);
    const hasCurrency = isByCurrency || /\p{Sc}/u.test(before + after + text);
    const isFootnote =
      notes.has(text) ||
      marks.has(number) ||
      marks.has(number - 1) ||
      (!hasCurrency && [...marks].some(Boolean));
    const inColumn = [-1, 0, 1].reduce((sum, by) => sum + (edges.get(edgeOf(aside) + by) ?? 0), 0);
    const isInColumn = inColumn > 1;
    const whole = before.replace(/[.,]$/, '');
    const looksLikeMoney =
      isByCurrency || isAmount(whole) || /^[-−–+]\d+$/.test(whole) || isAmountAffix(after || text.slice(2));
    if (hasLeadingZero(aside) || (isStyleOfPage && isInColumn) || (inColumn > 2 && isVaried)) return true;
    return (
      !isFootnote && (looksLikeMoney || (/^[(\d][\d.,']*$/.test(before) && (isInColumn || isStyleOfPage)))
    );
  };
  return new Set(candidates.filter(isCents));
}

/** The decimal mark that a whole number's own group separator implies. */
function markAfter(whole: string): string | undefined {
  return /\d\.\d{3}$/.test(whole) ? ',' : /\d,\d{3}$/.test(whole) ? '.' : undefined;
}

function decimalMarkOn(lines: readonly Words[], cents: readonly Aside[]): string {
  const implied = cents.map(({ before }) => markAfter(before)).find(Boolean);
  return implied ?? decimalMarkOf(lines.flat().map(textOf).filter(isAmount)) ?? '.';
}
