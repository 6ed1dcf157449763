import type { Steps } from '../../base/time-slicing.js';
import { BREAK, PLUS, SPACE, STEP_LENGTH } from './symbols.js';

/** No wrapping in use has longer lines. */
const MAX_LINE_LENGTH = 1024;

/** Whether the text could have been through a form decoder, which turns every `+` into a space. */
export function mayHaveLostPluses(symbols: Uint8Array): boolean {
  return !symbols.includes(PLUS) && symbols.includes(SPACE);
}

/** Lost pluses fall anywhere. Spaces that are all at the ends of lines are likelier to be layout, however uneven. */
export function hasSpaceWithinLine(symbols: Uint8Array): boolean {
  for (let at = symbols.indexOf(SPACE); at >= 0; at = symbols.indexOf(SPACE, at)) {
    const start = at;
    while (symbols[at] === SPACE) at++;
    if (symbols[start - 1] !== BREAK && symbols[at] !== BREAK) return true;
  }
  return false;
}

/** A copy in which each space is a `+` again, except those that wrap or indent the text. */
export function* restorePluses(symbols: Uint8Array): Steps<Uint8Array> {
  const restored = symbols.slice();
  if (restored.includes(BREAK)) yield* markMargins(restored);
  else markRegularGaps(restored);
  for (let start = 0; start < restored.length; start += STEP_LENGTH) {
    const run = restored.subarray(start, start + STEP_LENGTH);
    for (let at = run.indexOf(SPACE); at >= 0; at = run.indexOf(SPACE, at + 1)) run[at] = PLUS;
    yield;
  }
  return restored;
}

/** Spaces that all lines start or end with are layout. The text was trimmed, so its own ends tell nothing. */
function* markMargins(symbols: Uint8Array): Steps<void> {
  let indent = Infinity;
  let trail = Infinity;
  yield* forEachLine(symbols, (start, end) => {
    if (spacesFrom(symbols, start, 1) === end - start) {
      symbols.fill(BREAK, start, end);
      return;
    }
    if (start > 0) indent = Math.min(indent, spacesFrom(symbols, start, 1));
    if (end < symbols.length) trail = Math.min(trail, spacesFrom(symbols, end - 1, -1));
  });
  yield* forEachLine(symbols, (start, end) => {
    if (start > 0) symbols.fill(BREAK, start, Math.min(start + indent, end));
    if (end < symbols.length) symbols.fill(BREAK, Math.max(end - trail, start), end);
  });
}

function* forEachLine(symbols: Uint8Array, visit: (start: number, end: number) => void): Steps<void> {
  for (let start = 0, pauseAt = STEP_LENGTH; start < symbols.length;) {
    const found = symbols.indexOf(BREAK, start);
    const end = found < 0 ? symbols.length : found;
    if (end > start) visit(start, end);
    start = end + 1;
    if (start < pauseAt) continue;
    pauseAt = start + STEP_LENGTH;
    yield;
  }
}

/** In one long line, a gap that recurs at a fixed distance is where line ends used to be. */
function markRegularGaps(symbols: Uint8Array): void {
  for (let width = 1; width <= MAX_LINE_LENGTH; width++) {
    for (let gap = Math.min(spacesFrom(symbols, width, 1), MAX_LINE_LENGTH); gap > 0; gap--) {
      const period = width + gap;
      let at = width;
      while (at < symbols.length && spacesFrom(symbols, at, 1) >= gap) at += period;
      // A single gap shows no pattern.
      if (at < symbols.length || at === width + period) continue;
      for (at = width; at < symbols.length; at += period) symbols.fill(BREAK, at, at + gap);
      return;
    }
  }
}

function spacesFrom(symbols: Uint8Array, at: number, direction: 1 | -1): number {
  let count = 0;
  while (count <= MAX_LINE_LENGTH && symbols[at + count * direction] === SPACE) count++;
  return count;
}
