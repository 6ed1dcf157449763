/** Whether a layer only says that the signature is not verified. Anything else that it paints is signed content. */
import { isWithin, type Color, type Mark } from './trace-form.js';

/** In lower case, without spaces or punctuation. */
const MESSAGES = new Set(['signaturenotverified', 'validityunknown', 'signaturevalidityunknown']);

/** The path operators of a question mark: a curved hook, and then a dot. */
const QUESTION_OUTLINE = /^m( [lcvy])* [cvy]( [lcvy])* (re|m( [lcvy])+)$/;
/** How far a shadow may lie from its mark, as a share of its own size. */
const SHADOW_OFFSET = 0.15;
/** As a fraction of the mark's shorter side. A thicker outline could cover other content. */
const MAX_LINE_WIDTH = 0.15;
/** Text with this much of each primary is near enough to white to hide things. */
const PALE = 0.8;

export function isStatusMark(marks: Mark[]): boolean {
  const isPlain = ({ isCut, lineWidth, box }: Mark) =>
    !isCut && lineWidth <= MAX_LINE_WIDTH * Math.min(box.width, box.height);
  const painted = marks.filter(({ text }) => text?.trim() !== '');
  return painted.every(isPlain) && (isQuestionMark(painted) || isMessage(painted));
}

/** Whether the marks are one yellow question mark, with an optional dark shadow under it. */
function isQuestionMark(marks: Mark[]): boolean {
  const [mark, shadow, ...others] = [...marks].reverse();
  if (!mark || others.length > 0 || !isYellow(mark.fill)) return false;
  if (mark.text?.trim() !== '?' && !QUESTION_OUTLINE.test(mark.outline)) return false;
  if (!shadow) return true;
  const isCopy = shadow.outline === mark.outline && shadow.text === mark.text;
  return isCopy && isInk(shadow.fill) && isWithin(shadow.box, mark.box, SHADOW_OFFSET);
}

function isMessage(marks: Mark[]): boolean {
  const words = marks.map(({ text }) => text).join('');
  return (
    marks.every(({ text, fill }) => text && isInk(fill)) &&
    MESSAGES.has(words.replace(/[\s.!()]/g, '').toLowerCase())
  );
}

function isYellow([red = 0, green = 0, blue = 0]: Color = []): boolean {
  return red >= 0.8 && green >= 0.7 && blue <= 0.5;
}

function isInk(color: Color): boolean {
  return color?.some((primary) => primary < PALE) ?? false;
}
