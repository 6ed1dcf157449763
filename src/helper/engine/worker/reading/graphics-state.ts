/** The graphics state (ISO 32000-2, 8.4), as far as it decides where text is and whether it can be seen. */
import type { Box } from '../../../analysis/base/boxes.js';
import { asDict, readName } from '../core/pdf-objects.js';
import { seam, type Dict, type Font, type Stream } from '../core/seam.js';
import { isPlainSpace, toColor } from './colors.js';
import { IDENTITY, multiply, type Transform } from './transform.js';

const { OPS } = seam;

export function initialState(ctm: Transform, clip: Box) {
  return {
    /** From user space to points on the page as it is shown. */
    ctm,
    /** The box around the clipping path. */
    clip,
    /** A box that lies wholly inside that path, if one is known. */
    solidClip: clip as Box | undefined,
    /** As 0xRRGGBB, where it is known. */
    fill: 0 as number | undefined,
    stroke: 0 as number | undefined,
    isFillPlain: true,
    isStrokePlain: true,
    /** A pattern may have gaps in it. */
    isFillPattern: false,
    isStrokePattern: false,
    fillAlpha: 1,
    strokeAlpha: 1,
    /** Of the transparency groups that enclose the content. */
    groupAlpha: 1,
    /** With a blend mode or a soft mask, what is painted may not look like its colour. */
    isBlended: false,
    isMasked: false,
    /** In print, such paint lets other inks show through. */
    isOverprinting: false,
    lineWidth: 1,
    isDashed: false,
    hasLineCaps: false,
    font: undefined as Font | undefined,
    fontSize: 0,
    charSpacing: 0,
    wordSpacing: 0,
    stretch: 1,
    leading: 0,
    rise: 0,
    textMode: 0,
    /** At the start of the line. `advance` is how far the text has moved along it since. */
    lineMatrix: IDENTITY,
    advance: 0,
  };
}

export type GraphicsState = ReturnType<typeof initialState>;

/** pdf.js's parser calls these methods for `q`, `Q` and `cm`. */
export class StateStack {
  readonly #saved: GraphicsState[] = [];

  constructor(public state: GraphicsState) {}

  save(): void {
    this.#saved.push(this.state);
    this.state = { ...this.state };
  }

  restore(): void {
    this.state = this.#saved.pop() ?? this.state;
  }

  transform(matrix: Transform): void {
    this.state.ctm = multiply(this.state.ctm, matrix);
  }
}

/** The colour that paint has on the page, where that is known. */
export const colorOnPage = ({ isBlended, isMasked }: GraphicsState, color: number | undefined) =>
  isBlended || isMasked ? undefined : color;

/** Follows an operator that sets a colour or a line style. It ignores any other. */
export function setPaint(state: GraphicsState, operator: number, operands: unknown[], resources: Dict): void {
  const [first] = operands;
  switch (operator) {
    case OPS.setLineWidth:
      state.lineWidth = Number(first);
      break;
    case OPS.setLineCap:
      state.hasLineCaps = first !== 0;
      break;
    case OPS.setDash:
      state.isDashed = Array.isArray(first) && first.length > 0;
      break;
    case OPS.setFillGray:
    case OPS.setFillRGBColor:
    case OPS.setFillCMYKColor:
      state.fill = toColor(operands);
      state.isFillPlain = true;
      state.isFillPattern = false;
      break;
    case OPS.setStrokeGray:
    case OPS.setStrokeRGBColor:
    case OPS.setStrokeCMYKColor:
      state.stroke = toColor(operands);
      state.isStrokePlain = true;
      state.isStrokePattern = false;
      break;
    case OPS.setFillColorSpace:
      state.fill = undefined;
      state.isFillPlain = isPlainSpace(first, resources);
      state.isFillPattern = true;
      break;
    case OPS.setStrokeColorSpace:
      state.stroke = undefined;
      state.isStrokePlain = isPlainSpace(first, resources);
      state.isStrokePattern = true;
      break;
    case OPS.setFillColor:
    case OPS.setFillColorN:
      state.fill = state.isFillPlain ? toColor(operands) : undefined;
      state.isFillPattern = operands.at(-1) instanceof seam.Name;
      break;
    case OPS.setStrokeColor:
    case OPS.setStrokeColorN:
      state.stroke = state.isStrokePlain ? toColor(operands) : undefined;
      state.isStrokePattern = operands.at(-1) instanceof seam.Name;
  }
}

/** Applies a graphics state dictionary, apart from its font. */
export function setParameters(state: GraphicsState, parameters: Dict): void {
  const number = (key: string, otherwise: number) => {
    const value = parameters.get(key);
    return typeof value === 'number' ? value : otherwise;
  };
  state.fillAlpha = number('ca', state.fillAlpha);
  state.strokeAlpha = number('CA', state.strokeAlpha);
  state.lineWidth = number('LW', state.lineWidth);
  state.hasLineCaps = number('LC', Number(state.hasLineCaps)) !== 0;
  state.isDashed ||= parameters.has('D');
  if (parameters.has('BM')) state.isBlended = !/^(Normal|Compatible)$/.test(blendModeOf(parameters));
  if (parameters.has('op') || parameters.has('OP'))
    state.isOverprinting = parameters.get('op', 'OP') === true;
  if (parameters.has('SMask')) state.isMasked = readName(parameters, 'SMask') !== 'None';
}

/** An array lists the modes by preference. */
function blendModeOf(parameters: Dict): string {
  const [mode] = [parameters.getArray('BM')].flat();
  return mode instanceof seam.Name ? mode.name : '';
}

/** Whatever the content of a transparency group sets, the group as a whole is blended as it was set to be. */
export function enterGroup(state: GraphicsState, { dict }: Stream): void {
  if (!asDict(dict?.get('Group'))) return;
  state.groupAlpha *= state.fillAlpha * (state.isBlended || state.isMasked ? 0.99 : 1);
  state.fillAlpha = state.strokeAlpha = 1;
}
