/** Whether content, such as a field's appearance, can only add dark text inside its box (ISO 32000-2, 7.8.2). */
import { readOperations } from '../../pdf/operations.js';

/** They place text, clip it, or set what only a stroke would use. None of them paints. */
const LAYOUT_OPERATORS = new Set(
  'BT ET BMC EMC cm Td TD Tm T* TL Tc Tw Tz Ts re m l h W W* n w J j d i G RG K'.split(' '),
);
const SHOWING_OPERATORS = new Set(['Tj', 'TJ', "'", '"']);
/** From 0 for black to 1 for white. Lighter letters could wipe out what is under them. */
const MAX_LIGHTNESS = 0.6;

export interface PlainText {
  isBlank: boolean;
  /** The names of its fonts. */
  fonts: string[];
}

/** `undefined` for content that does anything else, or that programs might read in different ways. */
export function readPlainText(content: string): PlainText | undefined {
  const operations = readOperations(content);
  if (!operations) return undefined;
  const plain: PlainText = { isBlank: true, fonts: [] };
  let depth = 0;
  for (const { operator, numbers, name, text } of operations) {
    if (operator === 'q') depth++;
    // An unmatched `Q` would undo the clipping to the field's box.
    else if (operator === 'Q' && depth > 0) depth--;
    else if (operator === 'Tf' && numbers.length === 2) plain.fonts.push(name);
    else if (SHOWING_OPERATORS.has(operator) && numbers.length > 0) plain.isBlank &&= !text;
    else if (!isHarmless(operator, numbers)) return undefined;
    // A string left unused here could be drawn by a later operator that lacks operands.
    if (text && !SHOWING_OPERATORS.has(operator)) return undefined;
  }
  return depth === 0 ? plain : undefined;
}

function isHarmless(operator: string, operands: number[]): boolean {
  if (LAYOUT_OPERATORS.has(operator)) return true;
  if (operator === 'Tr') return operands.length === 1 && operands[0] === 0;
  return lightnessOf(operator, operands) <= MAX_LIGHTNESS;
}

/** The lightness of the fill colour that an operator sets (ISO 32000-2, 10.4.2), or `NaN` if it sets none. */
function lightnessOf(operator: string, operands: number[]): number {
  if (!operands.every((each) => each >= 0 && each <= 1)) return NaN;
  const [first = 0, second = 0, third = 0, black = 0] = operands;
  const gray = 0.3 * first + 0.59 * second + 0.11 * third;
  if (operator === 'g' && operands.length === 1) return first;
  if (operator === 'rg' && operands.length === 3) return gray;
  return operator === 'k' && operands.length === 4 ? 1 - gray - black : NaN;
}
