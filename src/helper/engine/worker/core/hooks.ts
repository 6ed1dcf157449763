// @ts-expect-error The file has no declarations, and has this export only in our build.
import { hooks as untyped } from 'pdfjs-dist/build/pdf.worker.mjs';
import type { LayerUsage, Preprocessor, Ref, Stream } from './seam.js';

/** The functions that the edits in `engine/changes` call, and that our worker supplies. `code` is the name of the edit. */
interface Hooks {
  /** pdf.js has left a part of this page out, and carries on. */
  onContentSkipped: (code: string, pageIndex: number) => void;
  /** The parser has dropped an operator. */
  onOperatorLost: (code: string, reader: Preprocessor) => void;
  /** This stream has a string that is broken, or a code that means nothing. */
  onStreamBroken: (code: string, stream: Stream) => void;
  /** pdf.js is about to use grey for a colour space that it does not know. */
  onColorSpaceUnknown: (code: string) => void;
  /** pdf.js has hit an error in compressed data, and treats it as the end of the stream. */
  onInflateError: (code: string) => void;
  /** Neither the WebAssembly decoder nor the JavaScript one at `path` could be loaded. */
  onDecoderMissing: (code: string, path: string) => void;
  /** The stream to parse, given a content stream. */
  ownContent: (stream: Stream) => Stream;
  /** The strings that the decoder makes its dictionary from. */
  loadBrotliDictionary: () => string[];
  /** Where to import a JavaScript decoder from. */
  decoderUrl: (path: string) => string;
  /** Sees the default configuration of the optional content, and the groups that will be sent to the main thread. */
  markPrintLayers: (config: unknown, groups: Pick<Map<Ref, { usage: LayerUsage }>, 'get'>) => void;
  /** How many times the browser's decoder should halve this JPEG's size. */
  jpegReduction: (image: Stream) => number;
  /** The bytes to give the browser's decoder, given a JPEG's own. */
  jpegForBrowser: (image: Stream, bytes: Uint8Array) => Uint8Array;
  /** Whether this ICC profile is the standard one for sRGB. */
  isSrgb: (profile: Uint8Array) => boolean;
  /** Called with the number of bytes that a Brotli stream has produced so far. */
  onBrotliOutput: (length: number) => void;
}

export const hooks = untyped as Hooks;
