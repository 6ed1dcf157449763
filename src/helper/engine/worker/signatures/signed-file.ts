/** Gives the signature check what it needs beyond the file: earlier revisions, and what a page prints. */
import type { SignedFile } from '../../../signatures/file/signed-file.js';
import { unpackItems } from '../../protocol/packed-text.js';
import { parseRelatedFile, toPdfFile } from '../adapter/files.js';
import { toRevision } from '../adapter/revisions.js';
import type { OpenFile } from '../core/open-files.js';
import { seam, type Dict, type FileStream } from '../core/seam.js';
import { PaintRecorder } from '../layout/paint-recorder.js';
import { readText } from '../text/text-requests.js';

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
      const recorder = new PaintRecorder();
      const text = await readText(file.document, pageIndex + 1, {
        watchContent: (...content) => recorder.watch(...content),
      });
      return { runs: unpackItems(text), shapes: recorder.shapes };
    },
  };
}

/** The start of a file. pdf.js lets a substream reach past the end of its parent, and this class prevents that. */
class Prefix extends seam.Stream {
  override makeSubStream(start: number, length = Infinity, dict?: Dict): FileStream {
    return new Prefix(this.bytes, start, Math.min(length, this.bytes.length - start), dict);
  }
}
