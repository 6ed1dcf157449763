/** The widgets that the pages show, and the field that each belongs to. */
import { boxAround, type Box } from '../../pdf/boxes.js';
import type { FieldTree } from '../../pdf/field-tree.js';
import {
  asArray,
  asText,
  dictionaryAt,
  get,
  numbersIn,
  type Dictionary,
  type IndirectDictionary,
  type Value,
} from '../../pdf/values.js';
import type { FormFile, FormPage } from './form-file.js';

export interface FoundWidget extends IndirectDictionary {
  /** Its field's full name. */
  name: string;
  page: FormPage;
  box: Box;
  /** The nearest dictionary with a name, which holds the value. It may be the widget's own. */
  field: IndirectDictionary;
  /** Its own entry, or else the one that it inherits. */
  get(key: string): Value | undefined;
}

/**
 * By page, in the order of each page's list. The search starts from the pages, since some writers leave a field out of
 * the form's own list.
 */
export function findWidgets(file: FormFile, form: FieldTree): FoundWidget[] {
  const revision = file.current;
  const seen = new Set<Dictionary>();
  const partOf = ({ dictionary }: IndirectDictionary) => asText(get(revision, dictionary, 'T'));

  return file.pages.flatMap((page) =>
    asArray(get(revision, page.reference, 'Annots')).flatMap((reference): FoundWidget | [] => {
      file.keepAlive();
      const widget = dictionaryAt(revision, reference);
      if (!widget || seen.has(widget.dictionary) || get(revision, reference, 'Subtype') !== 'Widget')
        return [];
      seen.add(widget.dictionary);
      const named = form.lineageOf(widget).filter(partOf);
      const [field] = named;
      if (!field) return [];
      const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = numbersIn(revision, get(revision, reference, 'Rect')).map(
        (each) => each || 0,
      );
      return {
        ...widget,
        name: named.map(partOf).reverse().join('.'),
        page,
        box: boxAround([x1, x2], [y1, y2]),
        field,
        get: (key) => form.get(widget, key),
      };
    }),
  );
}
