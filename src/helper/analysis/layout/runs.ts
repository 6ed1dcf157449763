/** Converts between words and runs, which are stretches of words in one style. */
import { toUprightPoint } from '../../base/geometry.js';
import { withOffsets, type TextRun } from '../../document/page-content.js';
import type { PageLayout, PlacedWord } from '../../document/page-layout.js';

/** In font sizes. A wider gap ends a run, because its text is later spread evenly over its length. */
const RUN_GAP = 0.62;

/** Joins the words that follow one another on a line in one style. */
export function joinWords(words: readonly PlacedWord[]): PlacedWord[] {
  const runs: PlacedWord[] = [];
  for (const word of words) {
    const last = runs.at(-1);
    if (!last || !extend(last, word)) runs.push({ ...word });
  }
  return runs;
}

function extend(run: PlacedWord, word: PlacedWord): boolean {
  const isNext = !run.endsCell && word.start === run.start + run.text.length + 1;
  const isAlike =
    run.angle === word.angle &&
    run.fontSize === word.fontSize &&
    run.family === word.family &&
    run.isBold === word.isBold &&
    run.isRightToLeft === word.isRightToLeft &&
    run.tag === word.tag;
  if (!isNext || !isAlike) return false;
  const { x: offset, y: drop } = toUprightPoint(word.x - run.x, word.y - run.y, run.angle);
  const gap = run.isRightToLeft ? -offset - word.length : offset - run.length;
  if (Math.abs(drop) > 0.01 || gap < 0 || gap > RUN_GAP * word.fontSize) return false;
  const { x, y } = run.isRightToLeft ? word : run;
  const { after, endsCell } = word;
  Object.assign(run, {
    text: `${run.text} ${word.text}`,
    after,
    endsCell,
    x,
    y,
    length: run.length + gap + word.length,
  });
  return true;
}

export function runsOf({ words }: PageLayout): TextRun[] {
  return joinWords(words).map(
    ({ text, after, x, y, length, angle, fontSize, family, isRightToLeft, isBold, tag }) => ({
      text,
      after,
      x,
      y,
      length,
      angle,
      fontSize,
      family,
      isRightToLeft,
      isBold,
      tag,
    }),
  );
}

/** Splits runs into words at their spaces. All characters are assumed to be equally wide, and a right-to-left run stays whole. */
export function splitRuns(runs: readonly TextRun[]): PlacedWord[] {
  return withOffsets(runs).flatMap((run): PlacedWord[] => {
    const whole = { ...run, source: 'print', endsCell: run.after !== '' } as const;
    if (run.isRightToLeft) return [whole];
    const matches = [...run.text.matchAll(/[^ \t\n]+/g)];
    const pitch = run.length / run.text.length;
    return matches.map(({ 0: text, index: offset }, index) => {
      const isLast = index === matches.length - 1;
      const gap = (matches[index + 1]?.index ?? run.text.length) - offset - text.length;
      return {
        ...whole,
        text,
        after: gap > 0 && !(isLast && run.after) ? ' ' : run.after,
        endsCell: isLast ? whole.endsCell : gap > 1,
        start: run.start + offset,
        x: run.x + offset * pitch * Math.cos(run.angle),
        y: run.y + offset * pitch * Math.sin(run.angle),
        length: text.length * pitch,
      };
    });
  });
}
