/** In a tagged PDF, a writer that adds a signature or an annotation also adds a tag for it (ISO 32000-2, 14.7.5.3). */
import { asArray, get, resolve, type Dictionary, type Revision, type Value } from '../../pdf/values.js';

/** A tag with only these keys adds no text, as `/Alt` or `/ActualText` would. */
const PLAIN_KEYS = new Set(['Type', 'S', 'P', 'K', 'Pg', 'NS', 'A']);
/** pdf.js searches no deeper. */
const MAX_DEPTH = 10;

/** Removes the tags that hold only an annotation from a structure element or root. Other dictionaries are unchanged. */
export function withoutAnnotationTags(revision: Revision, dictionary: Dictionary): Dictionary {
  const isRoot = get(revision, dictionary, 'Type') === 'StructTreeRoot';
  if (!isRoot && !['S', 'P', 'K'].every((key) => dictionary.has(key))) return dictionary;
  const isKept = (value: Value) => !isAnnotationTag(revision, value);
  const plain = new Map(dictionary).set('K', kidsOf(revision, dictionary).filter(isKept));
  if (!isRoot) return plain;
  plain.delete('ParentTreeNextKey');
  const entries = numberTreeEntries(revision, dictionary.get('ParentTree'));
  return entries
    ? plain.set(
        'ParentTree',
        entries.filter(([, value]) => isKept(value)),
      )
    : plain;
}

function kidsOf(revision: Revision, element: Dictionary): Value[] {
  const kids = get(revision, element, 'K') ?? [];
  return Array.isArray(kids) ? kids : [element.get('K') ?? null];
}

function isAnnotationTag(revision: Revision, value: Value): boolean {
  const element = resolve(revision, value);
  if (!(element instanceof Map) || ![...element.keys()].every((key) => PLAIN_KEYS.has(key))) return false;
  const kids = kidsOf(revision, element);
  return kids.length > 0 && kids.every((kid) => get(revision, kid, 'Type') === 'OBJR');
}

/**
 * Writers split a number tree into other nodes as it grows. This is `undefined` unless the tree is well formed, since a
 * search may not find what is in any other (ISO 32000-2, 7.9.7).
 */
function numberTreeEntries(revision: Revision, root: Value | undefined): [number, Value][] | undefined {
  const entries: [number, Value][] = [];
  const addEntries = (list: Value[]) =>
    list.length % 2 === 0 &&
    list.every((key, at) => {
      if (at % 2 === 1) return true;
      const isInOrder = typeof key === 'number' && key > (entries.at(-1)?.[0] ?? -Infinity);
      if (isInOrder) entries.push([key, list[at + 1] ?? null]);
      return isInOrder;
    });
  const add = (value: Value | undefined, depth: number): boolean => {
    const node = resolve(revision, value);
    if (!(node instanceof Map) || depth > MAX_DEPTH || node.has('Kids') === node.has('Nums')) return false;
    const start = entries.length;
    const isAdded = node.has('Kids')
      ? asArray(get(revision, node, 'Kids')).every((kid) => add(kid, depth + 1))
      : addEntries(asArray(get(revision, node, 'Nums')));
    const [least, greatest] = asArray(get(revision, node, 'Limits'));
    const hasLimits =
      entries.length > start && least === entries[start]?.[0] && greatest === entries.at(-1)?.[0];
    return isAdded && (depth === 0 || hasLimits);
  };
  return add(root, 0) ? entries : undefined;
}
