/** Gives the signature check what it needs beyond the file: earlier revisions, and what a page prints. */
import type { Box } from '../../../analysis/base/boxes.js';
import { textOf } from '../../../analysis/layout/glyphs/glyph.js';
import { stretchesOf } from '../../../analysis/layout/glyphs/stretches.js';
import type { Box as Bounds } from '../../../pdf/boxes.js';
import type { SignedFile } from '../../../signatures/file/signed-file.js';
import { parseRelatedFile, toPdfFile } from '../adapter/files.js';
import { toRevision } from '../adapter/revisions.js';
import type { OpenFile } from '../core/open-files.js';
import { seam, type Dict, type FileStream } from '../core/seam.js';
import { initialState } from '../reading/graphics-state.js';
import { readContent } from '../reading/read-pages.js';

/** The reader's y axis points down, and a widget's rectangle is in the page's own coordinates. */
const FLIPPED = [1, 0, 0, -1, 0, 0] as const;
const flip = ({ left, right, top, bottom }: Box): Bounds => [left, -bottom, right, -top];
const UNCLIPPED = { left: -Infinity, right: Infinity, top: -Infinity, bottom: Infinity };

export function toSignedFile(file: OpenFile): SignedFile {
  return {
    ...toPdfFile(file),
    revisionAt(length) {
      try {
        const start = new Prefix(file.document.stream.bytes.subarray(0, length), 0, 0, undefined);
        const { document } = parseRelatedFile(file, start, false);
        return toRevision(document, document.xref, file.handler);
      } catch {
        return undefined;
      }
    },
    async contentOf(pageIndex) {
      const page = await file.document.getPage(pageIndex);
      // Hidden content counts too, since another viewer may show it.
      const { text, graphics } = await readContent(page, initialState(FLIPPED, UNCLIPPED), () => true);
      const runs = stretchesOf(text.glyphs).map(({ glyphs, core }) => ({
        text: textOf(glyphs),
        bounds: flip(core),
      }));
      const shapes = graphics.shapes.map((shape) => ({
        kind: shape.kind,
        color: shape.color,
        bounds: flip(shape),
      }));
      return { runs, shapes };
    },
  };
}

/** The start of a file. pdf.js lets a substream reach past the end of its parent, and this class prevents that. */
class Prefix extends seam.Stream {
  override makeSubStream(start: number, length = Infinity, dict?: Dict): FileStream {
    return new Prefix(this.bytes, start, Math.min(length, this.bytes.length - start), dict);
  }
}
