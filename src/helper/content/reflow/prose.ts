/** Reads lines as paragraphs, headings and list items. Distances that are constants are in font sizes. */
import { union } from '../../base/geometry.js';
import { joinLines, type FlowBlock } from './flow.js';
import type { Line } from './lines.js';

const BULLET = /^([•◦▪‣●○■–—*·\uf0b7-]|\(?(\d{1,2}|[a-z]|[ivx]{1,4})[.)]|\[\d+\])(\s|$)|^[•◦▪‣●○■\uf0b7]/;
const INDENT = 0.8;
/** Sizes of headings, against the body's, from the first level down. */
const HEADING_SIZES = [1.7, 1.3, 1.12];
const LONGEST_HEADING = 120;

export const startsItem = ({ text }: Pick<Line, 'text'>) => BULLET.test(text);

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
    edge - line.to > Math.max(0.3 * width, 4 * line.size) || line.cells.length > 1 + Number(startsItem(line));

  const groups: Line[][] = [];
  for (const line of lines) {
    const group = groups.at(-1) ?? [];
    const [first, last] = [group[0], group.at(-1)];
    const goesOn =
      first &&
      last &&
      Math.abs(line.size / last.size - 1) < 0.08 &&
      line.isBold === last.isBold &&
      line.baseline - last.baseline < 1.25 * leading * line.size &&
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
    if (level && text.length <= LONGEST_HEADING && /\p{L}{2}/u.test(text))
      return { kind: 'heading', level, box, pieces: joinLines(words) };
    const breaks = new Set(
      group.filter((line) => isShort(line) && !line.text.endsWith('-')).map((line) => line.words.at(-1)),
    );
    return {
      kind: startsItem({ text }) ? 'item' : 'paragraph',
      box,
      pieces: joinLines(words, (word) => breaks.has(word)),
    };
  });
}
