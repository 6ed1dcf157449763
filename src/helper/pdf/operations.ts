/** Splits a short content stream, such as a field's appearance, into its operations (ISO 32000-2, 7.8.2). */

/** A literal string, whose parentheses may nest once, or a hexadecimal one. */
const STRING = /\((?:\\[^]|[^\\()]|\((?:\\[^]|[^\\()])*\))*\)|<[\da-fA-F\s]*>/g;
/** An array of numbers and strings. Anything else is refused, since readers do not run an operator inside an array. */
const ARRAY = new RegExp(String.raw`\[(?:[ \t\r\n\d.+-]|${STRING.source})*\]`);
/** White space, a comment, an array, a string, or a word: a name, a number or an operator. */
const TOKEN = new RegExp(
  String.raw`[ \t\r\n]+|%[^\r\n]*|${ARRAY.source}|${STRING.source}|/?[\w.+*'",#-]+(?=[ \t\r\n%/(<[\]]|$)`,
  'gy',
);
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)$/;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', '\n': '' };

export interface Operation {
  operator: string;
  /** Its operands. One that is not a number is `NaN`. */
  numbers: number[];
  /** Its first operand, if that is a name. */
  name: string;
  /** Its strings, joined. Each character is one byte. */
  text: string;
}

/** Returns `undefined` if the content has any other token, or syntax that PDF readers might interpret differently. */
export function readOperations(content: string): Operation[] | undefined {
  const tokens = content.match(TOKEN) ?? [];
  if (tokens.join('') !== content) return undefined;
  const operations: Operation[] = [];
  let operands: string[] = [];
  for (const token of tokens.filter((each) => !/^[\s%]/.test(each))) {
    if (NUMBER.test(token) || /^[/(<[]/.test(token)) {
      operands.push(token);
      continue;
    }
    const name = operands[0]?.startsWith('/') ? decodeName(operands[0]) : '';
    const text = operands
      .flatMap((each) => each.match(STRING) ?? [])
      .map(decodeString)
      .join('');
    operations.push({ operator: token, numbers: operands.map(Number), name, text });
    operands = [];
  }
  return operands.length === 0 ? operations : undefined;
}

/** Removes the slash from a name token, and decodes its `#xx` escapes. */
export const decodeName = (token: string): string =>
  token.slice(1).replace(/#([\da-f]{2})/gi, (_, code: string) => fromCode(code, 16));

function decodeString(token: string): string {
  const inside = token.slice(1, -1);
  if (token.startsWith('<'))
    return inside.replace(/\s/g, '').replace(/..?/g, (pair) => fromCode(pair.padEnd(2, '0'), 16));
  return inside.replace(/\\(?:([0-7]{1,3})|([^]))/g, (_, octal: string | undefined, letter: string) =>
    octal ? fromCode(octal, 8) : (ESCAPES[letter] ?? letter),
  );
}

const fromCode = (digits: string, base: number) => String.fromCharCode(parseInt(digits, base));
