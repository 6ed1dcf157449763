/** Follows the text operators, and records where each glyph is drawn and how (ISO 32000-2, 9.3 and 9.4). */
import type { Glyph, GlyphRun } from '../../../analysis/layout/glyphs/glyph.js';
import { seam } from '../core/seam.js';
import { FontLetters } from './font-letters.js';
import { colorOnPage, type GraphicsState } from './graphics-state.js';
import type { Marks } from './marks.js';
import { IDENTITY, multiply, type Transform } from './transform.js';

const { OPS } = seam;
/** Text rendering modes (table 104). Adding `clips` to one also makes the text a clipping path. */
const MODE = { fill: 0, stroke: 1, both: 2, none: 3, clips: 4 };
/** Vertical text is placed by its middle, which lies this many font sizes above a baseline. */
const MIDDLE = 0.3;
/** In font sizes. A space belongs to the glyph that is drawn next only if that is this near. */
const SPACE_REACH = 1.5;

export class GlyphRecorder {
  readonly runs: GlyphRun[] = [];
  readonly glyphs: Glyph[] = [];
  hasAccents = false;
  /** Whether some text was shown before any font was chosen. */
  hasLostText = false;
  /** Where the last space ends, if no glyph has been drawn since. */
  #space = NaN;
  #spaceBaseline = NaN;
  #matrices = 0;

  /** Follows a text operator other than `Tf`. Returns false for any other operator. `order` counts the shapes so far. */
  follow(operator: number, operands: unknown[], state: GraphicsState, marks: Marks, order: number): boolean {
    const first = operands[0] as number;
    const second = operands[1] as number;
    switch (operator) {
      case OPS.beginText:
        startLine(state, IDENTITY);
        this.#matrices++;
        break;
      case OPS.endText:
        if (state.textMode >= MODE.clips) state.solidClip = undefined;
        break;
      case OPS.setTextMatrix:
        startLine(state, operands as unknown as Transform);
        this.#matrices++;
        break;
      case OPS.setLeadingMoveText:
        state.leading = -second;
        moveLine(state, first, second);
        break;
      case OPS.moveText:
        moveLine(state, first, second);
        break;
      case OPS.nextLine:
        moveLine(state, 0, -state.leading);
        break;
      case OPS.setCharSpacing:
        state.charSpacing = first;
        break;
      case OPS.setWordSpacing:
        state.wordSpacing = first;
        break;
      case OPS.setHScale:
        state.stretch = first / 100;
        break;
      case OPS.setLeading:
        state.leading = first;
        break;
      case OPS.setTextRise:
        state.rise = first;
        break;
      case OPS.setTextRenderingMode:
        state.textMode = first;
        break;
      case OPS.showText:
        this.#show(operands, state, marks, order);
        break;
      case OPS.showSpacedText:
        this.#show(Array.isArray(first) ? first : [], state, marks, order);
        break;
      case OPS.nextLineSetSpacingShowText:
      case OPS.nextLineShowText:
        if (operands.length > 1) Object.assign(state, { wordSpacing: first, charSpacing: second });
        moveLine(state, 0, -state.leading);
        this.#show(operands.slice(-1), state, marks, order);
        break;
      default:
        return false;
    }
    return true;
  }

  /** `parts` are strings, and moves backwards in thousandths of the font size. */
  #show(parts: readonly unknown[], state: GraphicsState, marks: Marks, order: number): void {
    const { font, fontSize, charSpacing, wordSpacing } = state;
    if (!font) this.hasLostText ||= parts.some((part) => typeof part === 'string' && part.trim());
    if (!(font instanceof seam.Font)) return;
    const table = FontLetters.of(font);
    const { 0: a, 1: b, 2: c, 3: d, 4: e, 5: f } = multiply(state.ctm, state.lineMatrix);
    const { vertical } = font;
    // Vertical text advances down the text space, and its spacing and moves count upwards.
    const stretch = vertical ? 1 : state.stretch;
    const sense = vertical ? -1 : 1;
    const sign = Math.sign(fontSize * stretch) * table.direction;
    const dx = sign * (vertical ? -c : a);
    const dy = sign * (vertical ? -d : b);
    const unit = Math.sqrt(dx * dx + dy * dy);
    const size = (Math.abs(fontSize * (a * d - b * c)) * table.scale) / unit;
    const x = e + c * state.rise;
    const y = f + d * state.rise;
    const origin = (x * dx + y * dy) / unit;
    const baseline = (y * dx - x * dy) / unit + (vertical ? MIDDLE * size : 0);
    const isPlaced =
      size > 0 && Number.isFinite(size + origin + baseline + state.advance + charSpacing + wordSpacing);
    const run = toRun(
      state,
      marks,
      table,
      dy === 0 && dx > 0 ? 0 : Math.atan2(dy, dx),
      baseline,
      size,
      order,
      this.#matrices,
    );

    // The pen moves in text space, and `scale` turns that into points along the baseline.
    const scale = sign * unit;
    let pen = state.advance;
    let space = Math.abs(baseline - this.#spaceBaseline) < SPACE_REACH * size ? this.#space : NaN;
    for (const part of parts) {
      if (typeof part === 'number') pen -= (sense * part * fontSize * stretch) / 1000;
      if (typeof part !== 'string') continue;
      /** The glyph that the next plain letter joins. */
      let open: Glyph | undefined;
      for (let at = 0; at < part.length;) {
        const { text, length, advance, isWordSpace, isMark, isAccent, isPlain } = table.letterAt(part, at);
        const width = advance * fontSize * stretch;
        const left = origin + scale * pen;
        const right = isMark ? left : left + unit * Math.abs(width);
        pen += width + sense * stretch * (isWordSpace ? charSpacing + wordSpacing : charSpacing);
        at += length;
        if (text === ' ') space = right;
        if (text === ' ' || text === '' || !isPlaced) {
          open = undefined;
          continue;
        }
        if (open && isPlain) {
          open.text += text;
          open.right = right;
          open.isCluster = true;
        } else {
          const followsSpace = Math.abs(left - space) < SPACE_REACH * size;
          this.glyphs.push((open = { text, left, right, followsSpace, isCluster: false, run }));
          this.hasAccents ||= isAccent;
          run.left = Math.min(run.left, left);
          space = NaN;
        }
        if (!isPlain || isWordSpace || charSpacing !== 0) open = undefined;
        if (right > run.right) run.right = right;
      }
    }
    if (run.left <= run.right) this.runs.push(run);
    state.advance = pen;
    this.#space = space;
    this.#spaceBaseline = baseline;
  }
}

function startLine(state: GraphicsState, matrix: Transform): void {
  state.lineMatrix = matrix;
  state.advance = 0;
}

function moveLine(state: GraphicsState, x: number, y: number): void {
  const { 0: a, 1: b, 2: c, 3: d, 4: e, 5: f } = state.lineMatrix;
  startLine(state, [a, b, c, d, a * x + c * y + e, b * x + d * y + f]);
}

function toRun(
  state: GraphicsState,
  { tag, field, isOff, isWatermark }: Marks,
  font: FontLetters,
  angle: number,
  baseline: number,
  size: number,
  order: number,
  matrix: number,
): GlyphRun {
  const { fill, stroke, fillAlpha, strokeAlpha, textMode, clip } = state;
  const mode = textMode % MODE.clips;
  const isFilled = mode === MODE.fill || mode === MODE.both;
  const isStroked = mode === MODE.stroke || mode === MODE.both;
  // Text that clips shows whatever is painted through it next.
  const clips = textMode >= MODE.clips;
  const alpha = clips ? 1 : Math.max(isFilled ? fillAlpha : 0, isStroked ? strokeAlpha : 0);
  const hasOneColor = !clips && !font.isColored && (mode !== MODE.both || fill === stroke);
  return {
    angle,
    baseline,
    left: Infinity,
    right: -Infinity,
    size,
    family: font.family,
    isBold: font.isBold || mode === MODE.both,
    tag,
    field,
    color: hasOneColor ? colorOnPage(state, isFilled ? fill : stroke) : undefined,
    alpha: isOff ? 0 : alpha * state.groupAlpha,
    clip,
    order,
    matrix,
    isWatermark,
    advances: font.advances,
  };
}
