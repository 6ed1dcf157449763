/** What the engine gives the form code, which knows nothing of pdf.js. */
import type { Dictionary, Reference, Revision, Value } from '../../pdf/values.js';
import type * as subsetter from './font-subset.js';

export interface FormPage {
  number: number;
  reference: Reference;
  /** What is shown of the page, in its own coordinates. */
  view: [number, number, number, number];
  rotate: number;
  userUnit: number;
}

export interface FormFile {
  /** Its objects are parsed for this one use, so they may be changed. */
  revision: Revision;
  pages: FormPage[];
  /** A field's value in the form's XFA data. */
  xfaValue(name: string): unknown;
  /** Call it in long loops, so that the worker is not taken to be stuck. */
  keepAlive(): void;
}

/** A character's bytes in a font, and its width at a font size of 1. It is `undefined` if the font lacks it. */
export type Encoder = (character: string) => { code: string; width: number } | undefined;

/** An incremental update. In `content`, each character is one byte. */
export interface FormUpdate {
  add(dictionary: Dictionary, content?: string): Reference;
  replace(reference: Reference, dictionary: Dictionary): void;
  /** For one of the file's fonts. */
  loadEncoder(font: Value): Promise<Encoder>;
  loadAsset(path: string): Promise<Uint8Array>;
  loadSubsetter(): Promise<typeof subsetter>;
}
