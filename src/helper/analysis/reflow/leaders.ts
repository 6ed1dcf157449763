/** Removes dot leaders and rules typed as characters, which are useless once the text is reflowed. */
import type { Word } from './flow.js';

/**
 * The characters of a leader, and its minimum length. In prose, a short one may be an ellipsis or a masked number, and
 * underscores are a blank to fill in.
 */
const KINDS = {
  prose: { pattern: /^[-.·…‥=–—─]+$/, least: 6 },
  table: { pattern: /^[-.·…‥=–—─_*+|]+$/, least: 3 },
};
/** Dots before two final digits are kept, because one of them may be a decimal point. */
const ATTACHED_DOTS = /([.·…]{5,}(?![.·…]|\d{2}$))/;

/** `words` are in the order of the page's text. A leader may be one word, or a word for each dot. */
export function withoutLeaders(words: readonly Word[], where: keyof typeof KINDS): Word[] {
  const { pattern, least } = KINDS[where];
  const leaders: Word[][] = [];
  for (const word of words.filter(({ text }) => pattern.test(text))) {
    const last = leaders.at(-1)?.at(-1);
    const goesOn =
      last?.text[0] === word.text[0] &&
      last?.after !== '\n' &&
      word.start <= (last?.start ?? 0) + (last?.text.length ?? 0) + 1 &&
      Math.abs(word.x - (last?.x ?? 0)) < (last?.length ?? 0) + word.length + 2 * word.fontSize;
    if (goesOn) leaders.at(-1)?.push(word);
    else leaders.push([word]);
  }
  const isLong = (leader: Word[]) => leader.reduce((sum, { text }) => sum + text.length, 0) >= least;
  // Asterisks directly before other text mask an account number, as in "****1234".
  const isMask = (leader: Word[]) =>
    leader.every(({ text }) => text.includes('*')) && leader.at(-1)?.after === '';
  const dropped = new Set(leaders.filter((leader) => isLong(leader) && !isMask(leader)).flat());
  return words.filter((word) => !dropped.has(word) && (where === 'prose' || word.text !== '|'));
}

/** The parts of a word around the dots that are attached to it: "Total......12.00" becomes two words. */
export function splitAtDots(word: Word): Word[] {
  if (word.isRightToLeft || !ATTACHED_DOTS.test(word.text)) return [word];
  const advance = word.length / word.text.length;
  let offset = 0;
  const parts = word.text.split(ATTACHED_DOTS).flatMap((text, index): Word[] => {
    const [start, along] = [word.start + offset, offset * advance];
    offset += text.length;
    const [x, y] = [word.x + along * Math.cos(word.angle), word.y + along * Math.sin(word.angle)];
    const after = offset < word.text.length ? ' ' : word.after;
    return index % 2 === 0 && text
      ? [{ ...word, text, start, x, y, length: text.length * advance, after }]
      : [];
  });
  return parts.length > 0 ? parts : [word];
}
