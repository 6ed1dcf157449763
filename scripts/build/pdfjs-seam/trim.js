// Leaves out the modules of pdf.js that a reader never runs. A bundler keeps them, since they set things up as they load.

/** What each half loses, and what stands in for the names that the rest still mentions. */
export const TRIMS = {
  worker: {
    // XFA, writing files, and pdf.js's own decryption.
    modules:
      /^core\/(xfa\/|xfa_fonts|\w+_factors|liberationsans_widths|editor\/|writer|crypto|calculate_sha)/,
    standIns: `let CipherTransformFactory, PDFEditor, createImage, incrementalUpdate, getXfaFontDict, getXfaFontName;
      const XFAFactory = { getRichTextAsHtml: () => null };`,
  },
  page: {
    // Editing, the layers that we build ourselves, downloading, Node, and the list of exports.
    modules:
      /^(display\/(editor\/|xfa_layer|annotation_layer|draw_layer|text_layer|touch_manager|svg_factory|node_utils|(node|fetch|network)_stream|network\.)|pdf\.js)/,
    standIns: `let getNetworkStream, XfaLayer, NodeCanvasFactory, NodeFilterFactory, NodeBinaryDataFactory;
      class AnnotationEditor {} const TextLayer = { cleanup() {} };
      export { AnnotationType, getDocument, PDFDataRangeTransport, PDFDateString, PDFWorker, Util, VerbosityLevel };`,
  },
};

/** The published files mark where each module starts. */
export function trim(source, { modules, standIns }) {
  const kept = source
    .split(/^;\/\/ \.\/(?:src\/)?/m)
    .filter((part, index) => index === 0 || !modules.test(part));
  return `${standIns}\n${kept.join('// ')}`;
}

/** The call that fills the Brotli decoder with its dictionary, a sixth of the worker's size. Few files need it. */
export const BROTLI_DICTIONARY =
  /^( {2}unpackDictionaryData\(dictionaryData, )(".*"), (dictionarySizeBits), (".*")\);$/m;

/** The strings of that call, as JSON. */
export function brotliDictionary(source) {
  const [, , words, , sizes] = BROTLI_DICTIONARY.exec(source);
  return JSON.stringify(new Function(`return [${words}, ${sizes}]`)());
}
