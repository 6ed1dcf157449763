// Runs in the browser: compares a page of the reader mode with the page's text.

/** What the reader mode may drop: a hyphen that ends a line, dot leaders, and rules that are typed. */
const DROPPABLE = /(?<=\p{Ll})[-\u00ad\u2010](?=\n)|(?:[-.·…‥=–—─_*+|] ?){3,}|\|/gu;

/** Whether each character of a page's text is in its flow once, or not at all if it is hidden. */
export function showsEachLetterOnce(flow, text) {
  const counts = new Array(text.length).fill(0);
  for (const { dataset, textContent } of flow.querySelectorAll('[data-start]')) {
    for (let index = 0, at = Number(dataset.start); index < textContent.length; index++, at++) {
      if (/\s/.test(textContent[index])) continue;
      if (textContent[index] !== text[at]) return false;
      counts[at]++;
    }
  }
  const allowed = text.split('').map((character) => (/\s/.test(character) ? [0] : [1]));
  for (const { index, 0: match } of text.matchAll(DROPPABLE))
    allowed.fill([0, 1], index, index + match.length);
  for (const [, start, end] of (flow.dataset.hidden ?? '').matchAll(/(\d+)-(\d+)/g))
    allowed.fill([0], Number(start), Number(end));
  return counts.every((count, at) => allowed[at].includes(count));
}
