import type { PlacedWord } from '../../document/page-layout.js';

/**
 * Splits a run into words at its spaces. `spans` gives each word's start and end along the run. If it does not have one
 * entry for each word, all characters are assumed to be equally wide. A right-to-left run stays whole.
 */
export function splitRun(run: PlacedWord, spans: readonly (readonly [number, number])[] = []): PlacedWord[] {
  if (run.isRightToLeft) return [run];
  const matches = [...run.text.matchAll(/[^ ]+/g)];
  const pitch = run.length / run.text.length;
  return matches.map(({ 0: text, index: offset }, index) => {
    const [from, to] = (spans.length === matches.length && spans[index]) || [
      offset * pitch,
      (offset + text.length) * pitch,
    ];
    return {
      ...run,
      text,
      after:
        offset + text.length < run.text.length && (index < matches.length - 1 || !run.after)
          ? ' '
          : run.after,
      start: run.start + offset,
      x: run.x + from * Math.cos(run.angle),
      y: run.y + from * Math.sin(run.angle),
      length: Math.max(0, to - from),
    };
  });
}
