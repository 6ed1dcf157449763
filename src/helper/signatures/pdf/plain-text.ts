/** Whether content, such as a field's appearance, can only add dark text inside its box (ISO 32000-2, 7.8.2). */

/** A literal string, whose parentheses may nest once, or a hexadecimal one. */
const STRING = /\((?:\\[^]|[^\\()]|\((?:\\[^]|[^\\()])*\))*\)|<[\da-fA-F\s]*>/;
/** Of numbers and strings. An operator in an array is not run. */
const ARRAY = new RegExp(String.raw`\[(?:[ \t\r\n\d.+-]|${STRING.source})*\]`);
/** White space, a comment, an array, a string, or a word: a name, a number or an operator. */
const TOKEN = new RegExp(
  String.raw`[ \t\r\n]+|%[^\r\n]*|${ARRAY.source}|${STRING.source}|/?[\w.+*'",#-]+(?=[ \t\r\n%/(<[\]]|$)`,
  'gy',
);
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)$/;
/** An operand that has letters to show. */
const LETTERS = /\((?!\))|<(?!\s*>)/;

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
  const tokens = content.match(TOKEN) ?? [];
  if (tokens.join('') !== content) return undefined;
  const text: PlainText = { isBlank: true, fonts: [] };
  let operands: string[] = [];
  let depth = 0;
  for (const token of tokens.filter((each) => !/^[\s%]/.test(each))) {
    if (NUMBER.test(token) || /^[/(<[]/.test(token)) {
      operands.push(token);
      continue;
    }
    if (token === 'q') depth++;
    // One too many would undo the clipping to the box.
    else if (token === 'Q' && depth > 0) depth--;
    else if (token === 'Tf' && operands.length === 2) text.fonts.push(decodeName(operands[0]));
    else if (SHOWING_OPERATORS.has(token) && operands.length > 0)
      text.isBlank &&= !operands.some((each) => LETTERS.test(each));
    else if (!isHarmless(token, operands.map(Number))) return undefined;
    // An operator that lacks operands would take those that another left over.
    if (!SHOWING_OPERATORS.has(token) && operands.some((each) => LETTERS.test(each))) return undefined;
    operands = [];
  }
  return operands.length === 0 && depth === 0 ? text : undefined;
}

function isHarmless(operator: string, operands: number[]): boolean {
  if (LAYOUT_OPERATORS.has(operator)) return true;
  if (operator === 'Tr') return operands.length === 1 && operands[0] === 0;
  return lightnessOf(operator, operands) <= MAX_LIGHTNESS;
}

/** Of the colour that an operator sets for filling (ISO 32000-2, 10.4.2), or `NaN`. */
function lightnessOf(operator: string, operands: number[]): number {
  if (!operands.every((each) => each >= 0 && each <= 1)) return NaN;
  const [first = 0, second = 0, third = 0, black = 0] = operands;
  const gray = 0.3 * first + 0.59 * second + 0.11 * third;
  if (operator === 'g' && operands.length === 1) return first;
  if (operator === 'rg' && operands.length === 3) return gray;
  return operator === 'k' && operands.length === 4 ? 1 - gray - black : NaN;
}

/** From a name as it is written, with its slash. */
export function decodeName(token = ''): string {
  return token
    .slice(1)
    .replace(/#([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
