/** What the signature check needs from the engine, beyond the file itself. */
import type { Shape } from '../../document/page-layout.js';
import type { Box } from '../../pdf/boxes.js';
import type { PdfFile } from '../../pdf/pdf-file.js';
import type { Revision } from '../../pdf/values.js';

/** Text in a page's own coordinates. */
export interface PrintedText {
  text: string;
  bounds: Box;
}

/** A path or a picture, in a page's own coordinates. */
export interface PrintedShape {
  kind: Shape['kind'];
  bounds: Box;
  /** `undefined` for a picture or a pattern, and wherever else it is not known. */
  color: number | undefined;
}

export interface SignedFile extends PdfFile {
  /** The revision in the file's first `length` bytes, or `undefined` if they are not a PDF. */
  revisionAt(length: number): Revision | undefined;
  /** What a page of the current revision prints, without its annotations. */
  contentOf(pageIndex: number): Promise<{ runs: PrintedText[]; shapes: PrintedShape[] }>;
}
