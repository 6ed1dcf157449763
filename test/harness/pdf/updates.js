// Appends incremental updates to a PDF that has plain cross-reference tables. Text holds a byte a character.
import { fromLatin1, latin1, stream } from './handmade.js';

const TRAILER = /trailer\s*<<([^]*?)>>\s*startxref\s+(\d+)/g;
const withoutCounts = (trailer) => trailer.replace(/\/(Size|Prev) \d+/g, '');

/** The latest body of each object, by its number. */
export function objectsOf(pdf) {
  const found = latin1(pdf).matchAll(/(?<=^|[\r\n])(\d+) 0 obj\s([^]*?)\sendobj/g);
  return new Map([...found].map(([, number, body]) => [Number(number), body]));
}

/** The number of the first object whose body matches. */
export const findObject = (pdf, pattern) => [...objectsOf(pdf)].find(([, body]) => pattern.test(body))[0];

export const nextNumber = (pdf) => Math.max(...objectsOf(pdf).keys()) + 1;

/**
 * `objects` gives, by number, a new body or a `[from, to]` replacement in the present one. `trailer` is such a
 * replacement too. `{ body, generation }` sets the generation.
 */
export function updated(pdf, objects, trailer) {
  let text = latin1(pdf);
  const [, entries = '', previous] = [...text.matchAll(TRAILER)].at(-1) ?? [];
  const bodies = objectsOf(pdf);
  const rows = Object.entries(objects).map(([number, change]) => {
    const body = Array.isArray(change)
      ? replaced(bodies.get(Number(number)), change)
      : (change.body ?? change);
    const generation = change.generation ?? 0;
    const row = `${number} 1\n${String(text.length).padStart(10, '0')} ${String(generation).padStart(5, '0')} n \n`;
    text += `${number} ${generation} obj\n${body}\nendobj\n`;
    return row;
  });
  const size = Math.max(...bodies.keys(), ...Object.keys(objects)) + 1;
  const kept = withoutCounts(trailer ? replaced(entries, trailer) : entries);
  return fromLatin1(
    `${text}xref\n0 1\n0000000000 65535 f \n${rows.join('')}` +
      `trailer\n<<${kept}/Size ${size}${previous ? `/Prev ${previous}` : ''}>>\nstartxref\n${text.length}\n%%EOF\n`,
  );
}

/**
 * An update with a cross-reference stream. `packed` goes into an object stream of the number `holder`, in order, and
 * `entries` has the `[type, offset, index]` of each object to list.
 */
export function updatedWithStreams(pdf, holder, packed, entries) {
  let text = latin1(pdf);
  const [, trailer, previous] = [...text.matchAll(TRAILER)].at(-1);
  const rows = { ...entries, [holder]: [1, text.length, 0] };
  let [header, bodies] = ['', ''];
  for (const [number, body] of packed) {
    header += `${number} ${bodies.length} `;
    bodies += `${body} `;
  }
  text += `${holder} 0 obj\n${stream(header + bodies, `/Type/ObjStm/N ${packed.length}/First ${header.length}`)}\nendobj\n`;
  const own = Math.max(nextNumber(pdf), ...Object.keys(rows)) + 1;
  rows[own] = [1, text.length, 0];
  const data = Object.values(rows).flatMap(([type, offset, index]) => [
    type,
    offset >> 16,
    offset >> 8,
    offset,
    index,
  ]);
  const index = Object.keys(rows).map((number) => `${number} 1`);
  const xref = `${withoutCounts(trailer)}/Type/XRef/W[1 3 1]/Index[${index.join(' ')}]/Size ${own + 1}/Prev ${previous}`;
  return fromLatin1(
    `${text}${own} 0 obj\n${stream(latin1(Uint8Array.from(data)), xref)}\nendobj\nstartxref\n${text.length}\n%%EOF\n`,
  );
}

/** With text of the same length swapped in place, so that the offsets still hold. */
export function overwritten(pdf, from, to) {
  const text = latin1(pdf);
  const result = replaced(text, [from, to]);
  if (result.length !== text.length) throw new Error(`${to} is not as long as ${from}.`);
  return fromLatin1(result);
}

export const appended = (pdf, text) => fromLatin1(latin1(pdf) + text);

function replaced(text, [from, to]) {
  const result = text.replace(from, to);
  if (result === text) throw new Error(`There is no ${from} to replace.`);
  return result;
}
