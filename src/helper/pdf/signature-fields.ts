/** The signed fields of a form, and what each signer allows afterwards (ISO 32000-2, 12.8). */
import type { FieldTree, FieldNode } from './field-tree.js';
import {
  asArray,
  asDictionary,
  asText,
  get,
  is,
  resolve,
  type Dictionary,
  type Revision,
  type Value,
} from './values.js';

/** The `/SubFilter` of a document timestamp. */
export const TIMESTAMP_FORMAT = 'ETSI.RFC3161';

/** DocMDP's levels: 1 allows no change, 2 filling in and signing, and 3 annotations too. */
export type ChangeLevel = 1 | 2 | 3;

export interface SignatureField {
  name: string;
  /** The signature dictionary. It is empty if it cannot be read. */
  value: Dictionary;
  byteRange: Value[];
  /** The signature itself, which is never encrypted. Each character is one byte. */
  contents: string;
  isCertification: boolean;
  level: ChangeLevel;
  /** Whether the signer forbade filling in the field with this full name. */
  locks(field: string): boolean;
}

export function findSignatures(form: FieldTree): SignatureField[] {
  const found = [...form.nodes.values()].filter((node) => node.dictionary.has('V') && isSigned(form, node));
  const repeatsParent = (node: FieldNode) => {
    const parent = form.nodes.get([...node.parentIds][0] ?? '');
    return parent?.name === node.name && form.get(parent, 'V') === form.get(node, 'V');
  };
  return found.filter((node) => !repeatsParent(node)).map((node) => readField(form, node));
}

/** A field with a malformed signature counts as signed. One with an unfilled placeholder does not. */
export function isSigned(form: FieldTree, node: FieldNode): boolean {
  const { revision } = form;
  const value = form.get(node, 'V');
  if (form.get(node, 'FT') !== 'Sig' && !asDictionary(value)?.has('ByteRange')) return false;
  if (!(value instanceof Map)) return is('unreadable', value);
  return byteRangeOf(revision, value).some(isPositive) || /[^\0]/.test(contentsOf(revision, value));
}

export function isSameSignature(a: SignatureField, b: SignatureField): boolean {
  return (
    a.name === b.name &&
    a.contents === b.contents &&
    a.byteRange.length === b.byteRange.length &&
    a.byteRange.every((number, at) => number === b.byteRange[at])
  );
}

function readField(form: FieldTree, node: FieldNode): SignatureField {
  const { revision } = form;
  const value = asDictionary(form.get(node, 'V')) ?? new Map<string, Value>();
  const parametersOf = (method: string) =>
    asArray(get(revision, value, 'Reference'))
      .filter((each) => get(revision, each, 'TransformMethod') === method)
      .map((each) => get(revision, each, 'TransformParams'));
  const certifications = parametersOf('DocMDP');
  const locks = [...parametersOf('FieldMDP'), get(revision, node.dictionary, 'Lock')];
  const levels = [
    ...certifications.map((each) => get(revision, each, 'P') ?? 2),
    ...locks.map((each) => get(revision, each, 'P') ?? 3),
  ];
  return {
    name: node.name,
    value,
    byteRange: byteRangeOf(revision, value),
    contents: contentsOf(revision, value),
    isCertification: certifications.length > 0,
    level: levels.every((each) => each === 3) ? 3 : levels.every((each) => each === 2 || each === 3) ? 2 : 1,
    locks: (field) => locks.some((lock) => isLockedBy(revision, lock, field)),
  };
}

function isLockedBy(revision: Revision, lock: Value | undefined, field: string): boolean {
  const action = get(revision, lock, 'Action');
  const isListed = asArray(get(revision, lock, 'Fields'))
    .map((name) => asText(resolve(revision, name)))
    .some((name) => field === name || field.startsWith(`${name}.`));
  return action === 'All' || action === (isListed ? 'Include' : 'Exclude');
}

function byteRangeOf(revision: Revision, value: Dictionary): Value[] {
  return asArray(get(revision, value, 'ByteRange')).map((each) => resolve(revision, each) ?? null);
}

export function contentsOf(revision: Revision, value: Value | undefined): string {
  const contents = get(revision, value, 'Contents');
  return is('text', contents) ? contents.stored : '';
}

const isPositive = (value: Value) => typeof value === 'number' && value > 0;
