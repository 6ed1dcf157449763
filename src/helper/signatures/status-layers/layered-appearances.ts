/**
 * Before version 6, Acrobat redrew three layers of a signature's appearance to show its status (Adobe, "Digital Signature
 * Appearances"). Some programs still write them, and store "not verified". This looks only at their names.
 */
import type { FieldTree } from '../../pdf/field-tree.js';
import { isSigned } from '../../pdf/signature-fields.js';
import {
  asDictionary,
  get,
  is,
  resolve,
  type Reference,
  type Revision,
  type Stream,
  type Value,
} from '../../pdf/values.js';

/** `n0` is the background, and `n2` has the signer's name or picture. */
export const STATUS_NAMES = ['n1', 'n3', 'n4'];

export interface LayeredAppearance {
  /** `undefined` if the widget is not an indirect object. */
  widget: Reference | undefined;
  appearance: Stream;
}

export function findLayeredAppearances(form: FieldTree): LayeredAppearance[] {
  const { revision } = form;
  // Apache PDFBox 2.0 names its only layer `n1`.
  const hasLayers = (holder: Value | undefined) => {
    const layers = asDictionary(resourceOf(revision, holder, 'XObject'));
    return layers?.has('n2') && STATUS_NAMES.some((name) => layers.has(name));
  };
  return [...form.nodes.values()].flatMap((node) => {
    const appearance = isSigned(form, node) ? get(revision, node.dictionary, 'AP', 'N') : undefined;
    if (!is('stream', appearance)) return [];
    const inside = asDictionary(resourceOf(revision, appearance, 'XObject'))?.values() ?? [];
    return [appearance, ...inside].some(hasLayers) ? { widget: node.reference, appearance } : [];
  });
}

function resourceOf(revision: Revision, holder: Value | undefined, kind: string): Value | undefined {
  const stream = resolve(revision, holder);
  return is('stream', stream) ? get(revision, stream.dictionary, 'Resources', kind) : undefined;
}
