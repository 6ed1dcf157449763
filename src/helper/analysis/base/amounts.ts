/** Reads amounts as statements print them, in any country. */

export type DecimalMark = '.' | ',';

interface Printed {
  /** ASCII digits, with their group separators and decimal mark. */
  digits: string;
  isNegative: boolean;
  /** Whether it has a currency, or a suffix such as CR. */
  isMarked: boolean;
}

const CURRENCY_CODES = new Set(Intl.supportedValuesOf('currency'));
const CURRENCY_NAME =
  /^([A-Z]{0,3}\p{Sc}|S?Fr\.?|[kK]r\.?|R[spM]?\.?|zł|Kč|Ft|lei|TL|KD|BD|Euro?|руб\.?|[円元원đ]|\p{sc=Arabic}\.\p{sc=Arabic}\.?|ريال|درهم)$/u;
/** Debit, overdrawn, and the German Soll and Dutch Af. */
const DEBIT = /^(DR|Dr|dr|DB|OD|D|S|Af)\.?$/;
const CREDIT = /^(CR|Cr|cr|C|H|Bij)\.?$/;
/** Japanese statements use a triangle. */
const MINUS = /[-−–‒△▲]/;
const DIGITS = /\d(?:[\d.,' ]*\d)?(?:[.,][-–]{1,2}(?!\d))?|[.,]\d+/;
/** Groups of three digits, or in India, of two before the last three. */
const NUMBER: Record<DecimalMark, RegExp> = {
  '.': /^(\d*|[1-9]\d{0,2}([,' ])\d{3}(\2\d{3})*|[1-9]\d?(,\d\d)+,\d{3})(\.\d+)?$/,
  ',': /^(\d*|[1-9]\d{0,2}([.' ])\d{3}(\2\d{3})*)(,\d+)?$/,
};
/** The zeros of the Arabic, Persian, Devanagari, Bengali, Thai and full-width digits. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0xff10];
const SEPARATORS: Record<string, string> = { '٫': '.', '٬': ',', '’': "'", '，': ',', '．': '.', '－': '-' };

export function toAsciiDigits(text: string): string {
  return text.replace(/[^ -~]/g, (character) => {
    const code = character.charCodeAt(0);
    const zero = ZEROS.find((each) => code >= each && code < each + 10);
    if (zero !== undefined) return String(code - zero);
    return SEPARATORS[character] ?? (/\s/.test(character) ? ' ' : character);
  });
}

/** Whether the text is a currency, a sign or a suffix such as CR. These may be printed apart from their amount's digits. */
export function isAmountAffix(text: string): boolean {
  return isCurrency(text) || DEBIT.test(text) || CREDIT.test(text) || /^[-−–+△▲()]$/.test(text);
}

export function isCurrency(text: string): boolean {
  return CURRENCY_CODES.has(text) || CURRENCY_NAME.test(text);
}

function split(printed: string): Printed | undefined {
  if (printed.length > 40) return undefined;
  if (/^-?[\d.,]*\d$/.test(printed)) {
    const isNegative = printed.startsWith('-');
    return { digits: isNegative ? printed.slice(1) : printed, isNegative, isMarked: false };
  }
  const text = toAsciiDigits(printed).trim();
  const match = DIGITS.exec(text);
  if (!match) return undefined;
  const [before, after] = [text.slice(0, match.index), text.slice(match.index + match[0].length)];
  const around = `${before} ${after}`;
  const isBracketed = before.includes('(') && after.includes(')');
  const signs = around.match(/[-−–‒△▲+]/g) ?? [];
  if (signs.length > 1) return undefined;
  const [leading = [], trailing = []] = [before, after].map((side) => side.match(/[^-−–‒△▲+() ]+/g) ?? []);
  const isSide = (word: string) => DEBIT.test(word) || CREDIT.test(word);
  const isValid =
    leading.length < 2 &&
    trailing.length < 3 &&
    leading.every((word) => isCurrency(word) || (word.length > 1 && isSide(word))) &&
    trailing.every((word) => isCurrency(word) || isSide(word));
  if (!isValid) return undefined;
  const words = [...leading, ...trailing];
  return {
    // In "12,-" the dash stands for no cents.
    digits: match[0].replace(/[-–]+$/, '00'),
    isNegative: isBracketed || MINUS.test(around) || words.some((word) => DEBIT.test(word)),
    isMarked: words.some((word) => isCurrency(word) || word.length > 1),
  };
}

/** The value, or `undefined` for text that is not a number with this decimal mark. A debit is negative. */
export function readAmount(text: string, mark: DecimalMark): number | undefined {
  const printed = split(text);
  if (!printed || !NUMBER[mark].test(printed.digits)) return undefined;
  const value = Number(printed.digits.replace(mark === '.' ? /[^\d.]/g : /[^\d,]/g, '').replace(',', '.'));
  return printed.isNegative ? -value : value;
}

const isWellFormed = ({ digits }: Printed) => NUMBER['.'].test(digits) || NUMBER[','].test(digits);

/** Any number, with or without a sign or a currency. A year, a count and a reference are numbers too. */
export function isNumber(text: string): boolean {
  const printed = split(text);
  return printed !== undefined && isWellFormed(printed);
}

/** A number that looks like money: it has a currency, two or three decimals, or groups of digits. */
export function isAmount(text: string): boolean {
  const printed = split(text);
  return (
    printed !== undefined &&
    (printed.isMarked || /[.,]\d{2,3}$|[' ]\d{3}$/.test(printed.digits)) &&
    isWellFormed(printed)
  );
}

/** The decimal mark that most of these numbers need, or `undefined` if all of them can be read with either. */
export function decimalMarkOf(texts: Iterable<string>): DecimalMark | undefined {
  let lead = 0;
  for (const text of texts)
    lead += Number(readAmount(text, '.') !== undefined) - Number(readAmount(text, ',') !== undefined);
  return lead === 0 ? undefined : lead > 0 ? '.' : ',';
}
