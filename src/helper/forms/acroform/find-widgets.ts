/** The widgets that the pages show, and the field that each belongs to. */
import type { Form } from '../../pdf/field-tree.js';
import {
  asArray,
  asDictionary,
  asText,
  get,
  is,
  resolve,
  type Dictionary,
  type Reference,
  type Value,
} from '../../pdf/values.js';
import type { FormFile, FormPage } from './form-file.js';

/** A dictionary that is an object of the file, and so can be replaced. */
export interface FormObject {
  reference: Reference;
  dictionary: Dictionary;
}

export interface FoundWidget extends FormObject {
  /** Its field's full name. */
  name: string;
  page: FormPage;
  /** In the page's own coordinates. */
  box: { left: number; bottom: number; right: number; top: number };
  /** The nearest dictionary with a name, which holds the value. It may be the widget's own. */
  field: FormObject;
  /** An entry that it may inherit. */
  get(key: string): Value | undefined;
}

/**
 * By page, in the order of each page's list. The search starts from the pages, since some writers leave a field out of
 * the form's own list.
 */
export function findWidgets(file: FormFile, form: Form): FoundWidget[] {
  const { revision } = file;
  const seen = new Set<Dictionary>();
  const objectAt = (reference: Value | undefined): FormObject | undefined => {
    const dictionary = asDictionary(resolve(revision, reference));
    return dictionary && is('reference', reference) ? { reference, dictionary } : undefined;
  };
  const lineageOf = (widget: FormObject) => {
    const lineage = new Map([[widget.dictionary, widget]]);
    for (const each of lineage.values()) {
      const parent = objectAt(each.dictionary.get('Parent') ?? form.listerOf(each.reference));
      if (parent && !lineage.has(parent.dictionary)) lineage.set(parent.dictionary, parent);
    }
    return [...lineage.values()];
  };
  const partOf = ({ dictionary }: FormObject) => asText(get(revision, dictionary, 'T'));

  return file.pages.flatMap((page) =>
    asArray(get(revision, page.reference, 'Annots')).flatMap((reference): FoundWidget | [] => {
      file.keepAlive();
      const widget = objectAt(reference);
      if (!widget || seen.has(widget.dictionary) || get(revision, reference, 'Subtype') !== 'Widget')
        return [];
      seen.add(widget.dictionary);
      const named = lineageOf(widget).filter(partOf);
      const [field] = named;
      if (!field) return [];
      const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = asArray(get(revision, reference, 'Rect')).map(
        (each) => Number(resolve(revision, each)) || 0,
      );
      return {
        ...widget,
        name: named.map(partOf).reverse().join('.'),
        page,
        box: {
          left: Math.min(x1, x2),
          bottom: Math.min(y1, y2),
          right: Math.max(x1, x2),
          top: Math.max(y1, y2),
        },
        field,
        get: (key) => form.get(widget, key),
      };
    }),
  );
}
