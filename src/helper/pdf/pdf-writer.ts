/** Writes a new file, with no encryption. */
import { toBytes, type Bytes } from '../../decrypt/base/bytes.js';
import { dictionaryOf, referenceTo } from './make-values.js';
import { ObjectWriter, type StreamData } from './object-writer.js';
import type { Dictionary, Reference } from './values.js';

export class PdfWriter extends ObjectWriter {
  #size = 1;

  constructor(version = '1.7') {
    // The second line tells programs that the file is binary (ISO 32000-2, 7.5.2).
    super([toBytes(`%PDF-${version}\n%\xe2\xe3\xcf\xd3\n`)]);
  }

  /** Takes the next object number. The object must be written before `finish` is called. */
  reserve(): Reference {
    return referenceTo(this.#size++);
  }

  /** Writes a new object, which is a stream if it has data. */
  add(dictionary: Dictionary, data?: StreamData): Reference {
    const reference = this.reserve();
    if (data === undefined) this.writeObject(reference, dictionary);
    else this.writeStream(reference, dictionary, data);
    return reference;
  }

  /** Returns the file. The trailer gets its `/Size` here. */
  finish(trailer: Dictionary): Bytes {
    return this.endWithTable(new Map([['Size', this.#size], ...trailer]));
  }

  /** Adds these pages, a page tree and a catalog, and returns the file. */
  finishWithPages(pages: readonly Dictionary[]): Bytes {
    const tree = this.reserve();
    const Kids = pages.map((page) => this.add(new Map(page).set('Type', 'Page').set('Parent', tree)));
    this.writeObject(tree, dictionaryOf({ Type: 'Pages', Count: Kids.length, Kids }));
    return this.finish(dictionaryOf({ Root: this.add(dictionaryOf({ Type: 'Catalog', Pages: tree })) }));
  }
}
