/** Records a content stream as damaged if pdf.js drops an operator of it, or an operand is of the wrong type. */
import { seam, type Preprocessor, type Wrapper } from '../core/seam.js';
import { setDamaged } from './damaged-streams.js';

const { OPS } = seam;

/** Readers that are between BX and EX, where an unknown operator is allowed (ISO 32000-2, 7.8.2). */
const lenient = new WeakSet<Preprocessor>();

const isNumber = (value: unknown) => typeof value === 'number';
const isString = (value: unknown) => typeof value === 'string';
const isSpacedText = (value: unknown) =>
  Array.isArray(value) && value.every((part) => isString(part) || isNumber(part));

/** By operator: what each of its operands must be. These place, colour and show the text and the paths. */
const OPERANDS: (((operand: unknown) => boolean) | undefined)[] = [];
for (const [names, isValid] of [
  ['cm w m l c v y re Tc Tw Tz TL Tr Ts Td TD Tm g G rg RG k K', isNumber],
  ["Tj '", isString],
  ['TJ', isSpacedText],
] as const)
  for (const name of names.split(' ')) OPERANDS[seam.EvaluatorPreprocessor.opMap[name]?.id ?? 0] = isValid;

export function installSyntaxChecks(): void {
  seam.onOperatorLost = (_code, reader) => {
    if (!lenient.has(reader)) setDamaged(reader.parser.lexer.stream);
  };
}

export const checkOperands: Wrapper<Preprocessor['preprocessCommand']> = (preprocessCommand) =>
  function (operator, operands) {
    const isValid = OPERANDS[operator];
    if (isValid && operands && !operands.every(isValid)) setDamaged(this.parser.lexer.stream);
    if (operator === OPS.beginCompat) lenient.add(this);
    if (operator === OPS.endCompat) lenient.delete(this);
    preprocessCommand.call(this, operator, operands);
  };
