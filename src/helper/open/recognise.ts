/**
 * Reads the sources and chooses their renderer. It is loaded only for a registry, a renderer id or a list of
 * sources.
 */
import type { Bytes } from '../../decrypt/base/bytes.js';
import { unsupportedType } from '../base/secure-pdf-error.js';
import { asOneFile } from '../renderers/one-file.js';
import { createRegistry, essenceOf, extensionsOf, isSure, sniff, takesType } from '../renderers/registry.js';
import { RenderedFile } from '../renderers/rendered-file.js';
import type { FileClues, Renderer, RendererChoice } from '../renderers/renderer.js';
import type { PartialFile } from '../source/partial-file.js';
import { requirePdf } from '../source/require-pdf.js';
import { readSources } from '../source/read-sources.js';
import { describeRefused } from '../source/sniff/describe-bytes.js';
import type { Source, SourceFile, SourceOptions } from '../source/source.js';
import { extensionOf } from '../source/file-name.js';
import { imageRenderer, pdfRenderer, textRenderer } from './built-in-renderers.js';
import type { RecognisedFiles } from './load-file.js';

/**
 * For the built-in PDF renderer, it resolves to the bytes: `loadFile` shows the dialog sooner than that
 * renderer's `open`.
 */
export async function recognise(
  sources: Source[],
  options: SourceOptions & RendererChoice,
): Promise<Bytes | RecognisedFiles> {
  const { registry = createRegistry([pdfRenderer]), rendererId, filename } = options;
  if (typeof registry.choose !== 'function')
    throw unsupportedType('the registry was not made by createRegistry');
  const named = rendererId ? registry.get(rendererId) : undefined;
  if (rendererId && !named) throw unsupportedType(`there is no renderer "${rendererId}"`);
  const choose = (file: FileClues) => named ?? registry.choose(file);
  const isBuiltInPdf = (renderer: Renderer | undefined) => renderer?.open === pdfRenderer.open;

  const isSingle = sources.length === 1;
  const chooseFor = (bytes: Uint8Array, type = '', name = '') =>
    choose({ bytes, type, name: (isSingle && filename) || name });
  const read = await readSources(sources, {
    ...options,
    isKnown: (bytes) => registry.renderers.some((renderer) => isSure(sniff(renderer, bytes))),
    isShownAsText: (...file) => chooseFor(...file)?.open === textRenderer.open,
    isTakenAsIs(...file) {
      const renderer = chooseFor(...file);
      return (
        renderer !== undefined &&
        ![pdfRenderer, imageRenderer, textRenderer].some(({ open }) => open === renderer.open)
      );
    },
    onPartial: (file: PartialFile) =>
      isSingle && isBuiltInPdf(choose({ bytes: file.bytes })) && options.onPartial?.(file),
  });
  const [first, ...rest] = read.map(({ bytes, type, name }) => ({
    bytes,
    type: essenceOf(type),
    charset: /;\s*charset="?([\w-]+)/i.exec(type)?.[1],
    name: (isSingle && filename) || name,
  }));
  if (!first) throw unsupportedType('the list of sources is empty');

  const [renderer, ...others] = [first, ...rest].map((file, index) => {
    const kind = describeRefused(file.bytes) ?? 'binary data that no renderer takes';
    return choose(file) ?? thrown(unsupportedType(`${isSingle ? 'it' : `file ${index + 1}`} is ${kind}`));
  }) as [Renderer, ...Renderer[]];
  if (others.some((other) => other !== renderer)) throw unsupportedType('its files are of different kinds');
  if (!isSingle && !renderer.multiple)
    throw unsupportedType(`the ${renderer.name} renderer takes one file at a time`);

  if (isBuiltInPdf(renderer)) {
    requirePdf(first.bytes);
    return first.bytes;
  }
  const files = [
    withTypeAndExtension(first, renderer),
    ...rest.map((file) => withTypeAndExtension(file, renderer)),
  ] as const;
  return {
    size: files.reduce((size, { bytes }) => size + bytes.length, 0),
    load: (options) => RenderedFile.load(renderer, files, options),
    original: () => asOneFile(files),
  };
}

/**
 * Gives a file a type and an extension of its renderer's, so that it is never saved as something that it was
 * not shown as.
 */
function withTypeAndExtension({ bytes, type, name, charset }: SourceFile, renderer: Renderer): SourceFile {
  const verdict = String(sniff(renderer, bytes));
  const stated = takesType(renderer, type) ? type : renderer.mediaTypes.find((taken) => !taken.includes('*'));
  const trueType = verdict.includes('/') ? verdict : (stated ?? 'application/octet-stream');
  const extensions = extensionsOf(renderer);
  const file = { bytes, type: trueType, name, ...(charset && { charset }) };
  if (extensions.includes(extensionOf(name))) return file;
  const extension = extensions.find((each) => trueType.endsWith(`/${each}`)) ?? extensions[0] ?? 'bin';
  return { ...file, name: `${name || 'document'}.${extension}` };
}

function thrown(error: Error): never {
  throw error;
}
