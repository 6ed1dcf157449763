/** Reads a box and the tick that is drawn on it as one character. */
import { centerOf } from '../../base/boxes.js';
import type { Group } from '../../base/lists.js';
import type { Glyph } from '../glyphs/glyph.js';

const BOXES = new Set('□☐❏❐❑❒◻');
const MARKS = new Map([
  ...Array.from('✓✔', (tick) => [tick, '☑'] as const),
  ...Array.from('✕✖✗✘×xX', (cross) => [cross, '☒'] as const),
]);

const isBox = (word: Group<Glyph>) => word.length === 1 && !word[0].isCluster && BOXES.has(word[0].text);

export function joinTicks(line: Group<Glyph>[]): Group<Glyph>[] {
  if (!line.some(isBox)) return line;
  const words: (Group<Glyph> | undefined)[] = [...line];
  line.forEach((word, at) => {
    if (!isBox(word)) return;
    const [box] = word;
    for (const beside of [at - 1, at + 1]) {
      const [mark, more] = words[beside] ?? [];
      const text = MARKS.get(mark?.text ?? '');
      if (!mark || !text || more || centerOf(mark) < box.left || centerOf(mark) > box.right) continue;
      words[at] = [{ ...box, text }];
      words[beside] = undefined;
    }
  });
  return words.filter((word) => word !== undefined);
}
