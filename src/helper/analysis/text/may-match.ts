/** Rules out a page before its runs are put in reading order, which is most of the main thread's work in a search. */
import { fold } from './fold.js';

/** Only this many letters of the query are tested, because the work grows with the square of the length. */
const MAX_LETTERS = 24;
const EDGE = '\0';
/** A run that starts with a combining mark or half of a surrogate pair, which would fold together with the previous run. */
const JOINS_BACKWARDS = /\0(?:[\p{M}\uff9e\uff9f]|\p{Cs})/u;

/**
 * Folds the text, and removes what a match may skip or reordering may change: spaces, hyphens, and brackets, which can
 * be mirrored.
 */
const lettersOf = (text: string) => fold(text).text.replace(/[\s()-]+/g, '');

/** Returns a test that is false only if the query is not in these runs, in any order and with any spaces between them. */
export function mayMatch(query: string): (runs: readonly string[]) => boolean {
  const wanted = lettersOf(query).slice(0, MAX_LETTERS);
  return (runs) => {
    const joined = EDGE + runs.join(EDGE) + EDGE;
    if (wanted.includes(EDGE) || JOINS_BACKWARDS.test(joined)) return true;
    const letters = lettersOf(joined);
    if (letters.includes(wanted)) return true;
    // A match across runs is the end of one run, then any number of whole runs, then the start of another.
    const breaks: number[] = [];
    for (let at = 1; at < wanted.length; at++) {
      const canBreak =
        letters.includes(wanted.slice(0, at) + EDGE) ||
        breaks.some((earlier) => letters.includes(EDGE + wanted.slice(earlier, at) + EDGE));
      if (!canBreak) continue;
      if (letters.includes(EDGE + wanted.slice(at))) return true;
      breaks.push(at);
    }
    return false;
  };
}
