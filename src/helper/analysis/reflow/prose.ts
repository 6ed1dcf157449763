/** Groups lines into paragraphs, headings and list items. Distance constants are in font sizes. */
import { union } from '../../base/geometry.js';
import { joinLines, type FlowBlock } from './flow.js';
import { startsItem, type Line } from './lines.js';

const INDENT = 0.8;
/** In the middle of a sentence, lines up to this far apart are one paragraph, even if the rest of the column is tighter. */
const MID_SENTENCE = 1.7;
/** The smallest font size of each heading level, as a multiple of the body's. */
const HEADING_SIZES = [1.7, 1.3, 1.12];
const LONGEST_HEADING = 120;
/**
 * Lines shorter than `length` characters, with under this share of lower-case words, are names or an address, and keep
 * their line breaks.
 */
const NAMES = { length: 45, lowerCase: 0.25 };

export function readProse(lines: readonly Line[], column: readonly Line[], bodySize: number): FlowBlock[] {
  const edge = Math.max(...column.map(({ to }) => to));
  const width = edge - Math.min(...column.map(({ from }) => from));
  const steps = column.flatMap((line, index) => {
    const step = (line.baseline - (column[index - 1]?.baseline ?? NaN)) / line.size;
    return step > 0.9 && step < 2.2 ? [step] : [];
  });
  const leading = steps.sort((a, b) => a - b)[steps.length >> 2] ?? 1.2;
  /** A line that stops well before the edge ends with a deliberate line break. */
  const isShort = (line: Line) =>
    edge - line.to > Math.max(0.3 * width, 4 * line.size) || line.spans.length > 1;

  const isMidSentence = (last: Line, line: Line) =>
    !isShort(last) && /[\p{Ll},]$/u.test(last.text) && /^\p{Ll}/u.test(line.text);

  const groups: Line[][] = [];
  for (const line of lines) {
    const group = groups.at(-1) ?? [];
    const [first, last] = [group[0], group.at(-1)];
    const goesOn =
      first &&
      last &&
      Math.abs(line.size / last.size - 1) < 0.08 &&
      line.isBold === last.isBold &&
      line.baseline - last.baseline <
        (isMidSentence(last, line) ? Math.max(MID_SENTENCE, 1.25 * leading) : 1.25 * leading) * line.size &&
      !(startsItem(line) && (startsItem(first) || isShort(last) || /[.:;]$/.test(last.text))) &&
      (line.from - last.from < INDENT * line.size ||
        (startsItem(first) && group.length === 1) ||
        line.size > 1.12 * bodySize);
    if (goesOn) group.push(line);
    else groups.push([line]);
  }

  return groups.map((group) => {
    const box = union(group.map((line) => line.box));
    const words = group.flatMap((line) => line.words);
    const { size, isBold, text } = group.reduce((a, b) => ({ ...a, text: `${a.text} ${b.text}` }));
    const level =
      HEADING_SIZES.findIndex((factor) => size >= factor * bodySize) + 1 ||
      (isBold && group.length <= 2 && !/[.,]$/.test(text) ? 4 : 0);
    const hasColumns = group.some(({ spans }) => spans.length > 1);
    const isAddress = level > 1 && group.length > 1 && group.slice(1).some((line) => /\d{3}/.test(line.text));
    if (level && !hasColumns && !isAddress && text.length <= LONGEST_HEADING && /\p{L}{2}/u.test(text))
      return { kind: 'heading', level, box, pieces: joinLines(words) };
    const parts = text.split(' ');
    const areNames =
      /\p{Lu}/u.test(text) &&
      group.every((line) => line.text.length < NAMES.length) &&
      parts.filter((part) => /^\p{Ll}/u.test(part)).length < NAMES.lowerCase * parts.length;
    const endsOnPurpose = (line: Line, index: number) =>
      !/\p{L}-$/u.test(line.text) && (areNames || isShort(line) || (group[index + 1]?.spans.length ?? 0) > 1);
    const breaks = new Set(group.filter(endsOnPurpose).map((line) => line.words.at(-1)));
    return {
      kind: startsItem({ text }) ? 'item' : 'paragraph',
      box,
      pieces: joinLines(words, (word) => breaks.has(word)),
    };
  });
}
