/** Works out where the glyphs of some drawing operations lie (ISO 32000-2, 9.4.4). */
import { seam, type Glyph, type Matrix } from '../core/seam.js';

/** Glyphs, and moves to the left in thousandths of the font size. */
export type ShownText = (Glyph | number)[];

export interface PlacedGlyph {
  glyph: Glyph;
  /** The array of the text operator that holds the glyph. */
  text: ShownText;
  index: number;
  /** Counts up at each start and end of a form or an annotation, which has a space of its own. */
  section: number;
  /** From its own space to that of its section. It starts at the origin, and one unit is the font size. */
  matrix: Matrix;
}

const { OPS } = seam;
const SECTION_STARTS = [OPS.paintFormXObjectBegin, OPS.beginAnnotation];
const SECTION_ENDS = [OPS.paintFormXObjectEnd, OPS.endAnnotation];
const IDENTITY = [1, 0, 0, 1, 0, 0];
const times = (outer: Matrix, inner: Matrix) => seam.Util.transform(outer, inner);

export function* placeGlyphs(operators: number[], operands: (unknown[] | null)[]): Generator<PlacedGlyph> {
  let state = { ctm: IDENTITY as Matrix, size: 1, charSpacing: 0, wordSpacing: 0, stretch: 1, leading: 0 };
  const saved: (typeof state)[] = [];
  let line: Matrix = IDENTITY;
  /** How far the text has advanced from the start of the line. */
  let x = 0;
  let section = 0;
  const startLine = (matrix: Matrix) => ([line, x] = [matrix, 0]);
  const moveLine = (across: number, down: number) => startLine(times(line, [1, 0, 0, 1, across, down]));

  for (const [at, operator] of operators.entries()) {
    const args = operands[at] ?? [];
    const [first = 0, second = 0] = args as number[];
    const [starts, ends] = [SECTION_STARTS.includes(operator), SECTION_ENDS.includes(operator)];
    if (starts || ends) section++;
    if (operator === OPS.save || starts) saved.push({ ...state });
    else if (operator === OPS.restore || ends) state = saved.pop() ?? state;
    else if (operator === OPS.transform) state.ctm = times(state.ctm, args as number[]);
    else if (operator === OPS.setFont) state.size = second;
    else if (operator === OPS.setCharSpacing) state.charSpacing = first;
    else if (operator === OPS.setWordSpacing) state.wordSpacing = first;
    else if (operator === OPS.setHScale) state.stretch = first / 100;
    else if (operator === OPS.setLeading) state.leading = first;
    else if (operator === OPS.beginText) startLine(IDENTITY);
    else if (operator === OPS.setTextMatrix) startLine(args[0] as Matrix);
    else if (operator === OPS.nextLine) moveLine(0, -state.leading);
    else if (operator === OPS.moveText) moveLine(first, second);
    else if (operator === OPS.setLeadingMoveText) {
      state.leading = -second;
      moveLine(first, second);
    } else if (operator === OPS.showText) {
      const { ctm, size, charSpacing, wordSpacing, stretch } = state;
      const text = args[0] as ShownText;
      for (const [index, glyph] of text.entries()) {
        if (typeof glyph === 'number') {
          x -= (glyph / 1000) * size * stretch;
          continue;
        }
        yield {
          glyph,
          text,
          index,
          section,
          matrix: times(times(ctm, line), [size * stretch, 0, 0, size, x, 0]),
        };
        x += ((glyph.width / 1000) * size + charSpacing + (glyph.isSpace ? wordSpacing : 0)) * stretch;
      }
    }
  }
}
