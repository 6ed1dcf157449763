/** What the form code needs from the engine, beyond the file itself. */
import type { Page } from '../../pdf/page-tree.js';
import type { PdfFile } from '../../pdf/pdf-file.js';
import type { Value } from '../../pdf/values.js';
import type * as subsetter from './font-subset.js';

export interface FormPage extends Page {
  /** From 1. */
  number: number;
}

/** A character's bytes in a font, and its width at a font size of 1. It is `undefined` if the font lacks it. */
export type Encoder = (character: string) => { code: string; width: number } | undefined;

export interface FormFile extends PdfFile {
  pages: FormPage[];
  /** A field's value in the form's XFA data. */
  xfaValue(name: string): unknown;
  /** For one of the file's fonts. */
  loadEncoder(font: Value): Promise<Encoder>;
  loadAsset(path: string): Promise<Uint8Array>;
  loadSubsetter(): Promise<typeof subsetter>;
}
