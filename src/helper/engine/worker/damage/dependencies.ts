/** Follows the references from some objects, and finds any damaged resource among them. */
import { readName } from '../core/pdf-objects.js';
import { seam, type Dict, type PdfManager, type Ref, type XRef } from '../core/seam.js';
import { damagedObjects, isDamaged } from './damaged-streams.js';

/** Keys that are not followed: they lead to other pages, or to data that is never drawn. */
const UNRELATED = new Set(
  'A AA AF Alternates B Dest DPart FS IRT Kids Metadata P PieceInfo Popup Reference SeparationInfo Thumb'.split(
    ' ',
  ),
);

/** Without any of these keys, a dictionary maps names that the writer chose, as `/CharProcs` does. Every key of it is followed. */
const STRUCTURAL = ['Type', 'Subtype', 'Length', 'Parent', 'Kids', 'Rect'];

export interface Dependencies {
  /** References, as text such as `12R`. */
  references: Set<string>;
  /** Whether any is known to be damaged, or is packed in an object stream that is. */
  hasDamage: boolean;
}

/** It decodes nothing: damage is known once pdf.js has read the stream, for this page or for another. */
export function findDependencies(
  roots: unknown[],
  { xref, pdfManager }: { xref: XRef; pdfManager: PdfManager },
  alsoUnrelated: string[] = [],
): Promise<Dependencies> {
  const unrelated = new Set([...UNRELATED, ...alsoUnrelated]);
  return pdfManager.ensure({ walk: () => walk(roots, xref, unrelated) }, 'walk');
}

function walk(roots: unknown[], xref: XRef, unrelated: Set<string>): Dependencies {
  const references = new Set<string>();
  const add = (reference: Ref) => {
    const entry = xref.getEntry(reference.num);
    if (entry && !entry.uncompressed) references.add(seam.Ref.get(entry.offset, 0).toString());
    references.add(reference.toString());
  };
  let hasDamage = false;
  // A set's iterator also visits what is added on the way.
  const values = new Set(roots);
  for (const value of values) {
    if (value instanceof seam.Ref) {
      add(value);
      values.add(tryFetch(xref, value));
    } else if (Array.isArray(value)) {
      for (const item of value) if (typeof item === 'object') values.add(item);
    } else if (value instanceof seam.BaseStream) values.add(value.dict);
    else if (value instanceof seam.Dict) {
      hasDamage ||= isDamaged(value);
      const own = seam.Ref.fromString(value.objId ?? '');
      if (own) add(own);
      const isList = !STRUCTURAL.some((key) => value.has(key));
      for (const key of value.getKeys()) {
        if (key === 'Resources' && !isType3(value)) listsIn(value, xref).forEach(add);
        else if (isList || !unrelated.has(key)) values.add(value.getRaw(key));
      }
    }
  }
  hasDamage ||= [...damagedObjects(xref)].some((reference) => references.has(reference));
  return { references, hasDamage };
}

/** pdf.js reads a Type 3 font's glyphs once for all pages, so follow its resources here. Other content records what it uses on each page. */
const isType3 = (dict: Dict) => readName(dict, 'Subtype') === 'Type3';

/** The objects that hold the lists of resources. */
function listsIn(owner: Dict, xref: XRef): Ref[] {
  const raw = owner.getRaw('Resources');
  const resources = raw instanceof seam.Ref ? tryFetch(xref, raw) : raw;
  const lists =
    resources instanceof seam.Dict ? [...resources.getKeys()].map((key) => resources.getRaw(key)) : [];
  return [raw, ...lists].filter((value) => value instanceof seam.Ref);
}

/** If pdf.js needed an object that cannot be parsed, a damage hook has reported that. */
function tryFetch(xref: XRef, reference: Ref): unknown {
  try {
    return xref.fetch(reference);
  } catch (error) {
    if (error instanceof seam.MissingDataException) throw error;
    return undefined;
  }
}
