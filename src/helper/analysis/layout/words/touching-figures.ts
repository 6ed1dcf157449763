/** Parts the figures of two cells that touch, so that they are not read as one number. */
import { toPagePoint } from '../../../base/geometry.js';
import { isAmount, isNumber } from '../../base/amounts.js';
import { holdsPoint, type Box } from '../../base/boxes.js';
import { isDate } from '../../base/kinds.js';
import { cut, type Group } from '../../base/lists.js';
import { textOf, type Glyph } from '../glyphs/glyph.js';

/** In glyphs. A longer word is not two figures. */
const LONGEST = 48;
/** In points: how far a rule may be from the point where two cells meet. */
const RULE_REACH = 0.75;
/** A page with more rules than this is a drawing. */
const MAX_RULES = 2000;
const COMPLETE = /\d[.,]\d\d\)?-?$/;

/** A cell starts with a text operator of its own. */
export const mayBeTwoFigures = (word: Group<Glyph>) =>
  word[0].run !== word[word.length - 1]?.run && word.length <= LONGEST;

/** `rules` are the page's thin lines. */
export function partFigures(word: Group<Glyph>, rules: readonly Box[]): Group<Glyph>[] {
  if (!mayBeTwoFigures(word)) return [word];
  const whole = textOf(word);
  if (!/\d/.test(whole)) return [word];
  const mayBeTwo = /\d[.,]\d\d/.test(whole) && !isNumber(whole) && !isDate(whole);
  return cut(word, (glyph, previous, part) => {
    if (glyph.run === previous.run || !/^[\d\-−(\p{Sc}]/u.test(glyph.text)) return false;
    if (/\d$/.test(previous.text) && isRuledBefore(glyph, rules)) return true;
    if (!mayBeTwo) return false;
    const [before, after] = [textOf(part), textOf(word.slice(word.indexOf(glyph)))];
    return COMPLETE.test(before) && isAmount(before) && COMPLETE.test(after) && isAmount(after);
  });
}

/** Whether a rule crosses the whole height of the line, just before this glyph. */
function isRuledBefore({ left, run: { baseline, size, angle } }: Glyph, rules: readonly Box[]): boolean {
  if (rules.length > MAX_RULES) return false;
  const [foot, head] = [toPagePoint(left, baseline, angle), toPagePoint(left, baseline - 0.7 * size, angle)];
  return rules.some((rule) => {
    const near = {
      left: rule.left - RULE_REACH,
      right: rule.right + RULE_REACH,
      top: rule.top - RULE_REACH,
      bottom: rule.bottom + RULE_REACH,
    };
    return holdsPoint(near, foot) && holdsPoint(near, head);
  });
}
