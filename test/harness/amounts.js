// What the tests take for an amount. It shares nothing with the product's parser, so that it can judge it.

const NUMBER = /\p{Nd}+(?:[.,'’٫٬]\p{Nd}+)*/gu;
/** Decimals, or groups of thousands, or both. A date such as 01.08.24 is neither. */
const AMOUNT = /^\p{Nd}+(?:[.,'’٬]\p{Nd}{2}(?=,))*(?:[.,'’٬]\p{Nd}{3})*[.,'’٫٬]\p{Nd}{2,3}$/u;
/** A dash between two words or numbers, as in 1.50-2.00, is not a sign. */
const MINUS_BEFORE = /(?<![\p{L}\p{Nd}%-])[-−–‐‑‒]\p{Sc}?$/u;
const MINUS_AFTER = /^[-−–‐‑‒](?![\p{L}\p{Nd}\p{Sc}-])/u;
/** Enough characters to hold a sign, a currency symbol, and what is next to them. */
const CONTEXT = 3;

/** Marks of direction, which some programs put around right-to-left text. */
export const withoutMarks = (text) => text.replace(/\p{Bidi_Control}/gu, '');

/** Each amount as `{ amount, start, end }`. `amount` is as printed, with its sign as `-1.00` or `(1.00)`. */
export function findAmounts(text) {
  return [...text.matchAll(NUMBER)]
    .filter(([digits]) => AMOUNT.test(digits))
    .map(({ 0: digits, index: start }) => {
      const end = start + digits.length;
      const [before, after] = [
        text.slice(Math.max(0, start - CONTEXT), start),
        text.slice(end, end + CONTEXT),
      ];
      const signed = MINUS_BEFORE.test(before) || MINUS_AFTER.test(after) ? `-${digits}` : digits;
      const isInBrackets = /\(\p{Sc}?$/u.test(before) && after.startsWith(')');
      return { amount: isInBrackets ? `(${signed})` : signed, start, end };
    });
}

export const amountsIn = (text) => findAmounts(withoutMarks(text)).map(({ amount }) => amount);
