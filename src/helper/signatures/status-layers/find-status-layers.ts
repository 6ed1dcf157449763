import { idOf, is, type Reference, type Revision, type Stream } from '../../pdf/values.js';
import { STATUS_NAMES } from './layered-appearances.js';
import { isStatusMark } from './status-marks.js';
import { FIRST_STATE, traceForm } from './trace-form.js';

/** A real appearance has about seven form XObjects. The limit also ends a cycle. */
const MAX_FORMS = 32;

/** The layers of a signature's appearance that can be left out without a change to what the page says. */
export function findStatusLayers(revision: Revision, appearance: Stream): Reference[] {
  const found = new Map<string, Reference>();
  const kept = new Set<string>();
  const uses = traceForm(revision, appearance, FIRST_STATE)?.children ?? [];
  for (const { name, reference, state } of uses) {
    if (uses.length > MAX_FORMS) return [];
    const form = revision.read(reference);
    const trace = is('stream', form) ? traceForm(revision, form, state) : undefined;
    if (STATUS_NAMES.includes(name) && trace?.isComplete && isStatusMark(trace.marks))
      found.set(idOf(reference), reference);
    else kept.add(idOf(reference));
    uses.push(...(trace?.children ?? []));
  }
  // A form is left out wherever the appearance draws it, so each use must be a status mark.
  return [...found].flatMap(([id, reference]) => (kept.has(id) ? [] : reference));
}
