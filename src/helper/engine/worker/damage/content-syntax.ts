/** Records a content stream as damaged if pdf.js drops an operator of it, or an operand is of the wrong type. */
import { hooks } from '../core/hooks.js';
import { seam, type Preprocessor, type Wrapper } from '../core/seam.js';
import { setDamaged } from './damaged-streams.js';

const { OPS } = seam;

/** Readers that are between BX and EX, where an unknown operator is allowed (ISO 32000-2, 7.8.2). */
const lenient = new WeakSet<Preprocessor>();

const isNumber = (value: unknown) => typeof value === 'number';
const isString = (value: unknown) => typeof value === 'string';
const isSpacedText = (value: unknown) =>
  Array.isArray(value) && value.every((part) => isString(part) || isNumber(part));

/** The operators that place and colour the text and the paths, and take only numbers. */
const NUMERIC = [
  OPS.transform,
  OPS.setLineWidth,
  OPS.moveTo,
  OPS.lineTo,
  OPS.curveTo,
  OPS.curveTo2,
  OPS.curveTo3,
  OPS.rectangle,
  OPS.setCharSpacing,
  OPS.setWordSpacing,
  OPS.setHScale,
  OPS.setLeading,
  OPS.setTextRenderingMode,
  OPS.setTextRise,
  OPS.moveText,
  OPS.setLeadingMoveText,
  OPS.setTextMatrix,
  OPS.setFillGray,
  OPS.setStrokeGray,
  OPS.setFillRGBColor,
  OPS.setStrokeRGBColor,
  OPS.setFillCMYKColor,
  OPS.setStrokeCMYKColor,
];

/** By operator: what each of its operands must be. */
const OPERANDS: (((operand: unknown) => boolean) | undefined)[] = [];
for (const operator of NUMERIC) OPERANDS[operator] = isNumber;
OPERANDS[OPS.showText] = OPERANDS[OPS.nextLineShowText] = isString;
OPERANDS[OPS.showSpacedText] = isSpacedText;

export function installSyntaxChecks(): void {
  hooks.onOperatorLost = (_code, reader) => {
    if (!lenient.has(reader)) setDamaged(reader.parser.lexer.stream);
  };
}

/** Encodings in which every code has two bytes, or four. */
const TWO_BYTES = /^Identity-|-(UCS2|UTF16)-/;

/** Whether a byte has been lost or gained, which changes every character after it. Some writers put a lone space in such a font. */
export function endsInHalfACode(text: unknown, encoding: string): boolean {
  if (Array.isArray(text)) return text.some((part) => endsInHalfACode(part, encoding));
  return isString(text) && text.length > 1 && text.length % 2 === 1 && TWO_BYTES.test(encoding);
}

export const checkOperands: Wrapper<Preprocessor['preprocessCommand']> = (preprocessCommand) =>
  function (operator, operands) {
    const isValid = OPERANDS[operator];
    if (isValid && operands && !operands.every(isValid)) setDamaged(this.parser.lexer.stream);
    if (operator === OPS.beginCompat) lenient.add(this);
    if (operator === OPS.endCompat) lenient.delete(this);
    preprocessCommand.call(this, operator, operands);
  };
