/** From sources to files, and the renderer for them. It is fetched only where there is a choice. */
import type { Bytes } from '../../decrypt/bytes.js';
import { requireFileSize } from '../limits.js';
import type { LoadOptions } from '../load-file.js';
import type { LoadedFile } from '../paged-document.js';
import { SecurePdfError } from '../secure-pdf-error.js';
import { describeBytes } from '../sniff/describe-content.js';
import { requirePdf } from '../sniff/require-pdf.js';
import type { PartialFile } from '../source/partial-file.js';
import { readFile } from '../source/read-source.js';
import { extensionOf, nameOf } from '../source/source-name.js';
import type { Progress, Source, SourceOptions, Sources } from '../source/source.js';
import { asOneFile } from './one-file.js';
import { pdfRenderer } from './pdf-renderer.js';
import { createRegistry, essenceOf, extensionsOf, isSure, sniff, takesType } from './registry.js';
import { RenderedFile } from './rendered-file.js';
import type { FileClues, Renderer, RendererChoice, SourceFile } from './renderer.js';

export interface RecognisedFiles {
  load(options: LoadOptions): Promise<LoadedFile>;
  original(): Promise<Blob>;
}

/** Resolves to bare bytes for our own PDF renderer, which has a quicker way to the dialog than its `open`. */
export async function recognise(
  source: Sources,
  options: SourceOptions & RendererChoice,
): Promise<Bytes | RecognisedFiles> {
  const { registry = createRegistry([pdfRenderer]), rendererId, filename } = options;
  if (typeof registry.choose !== 'function') throw refusal('the registry was not made by createRegistry');
  const named = rendererId ? registry.get(rendererId) : undefined;
  if (rendererId && !named) throw refusal(`there is no renderer "${rendererId}"`);
  const choose = (file: FileClues) => named ?? registry.choose(file);
  const isOurs = (renderer: Renderer | undefined) => renderer?.open === pdfRenderer.open;

  const sources: Source[] = [source].flat();
  const isAlone = sources.length === 1;
  const read = await readAll(sources, {
    ...options,
    isKnown: (bytes) => registry.renderers.some((renderer) => isSure(sniff(renderer, bytes))),
    onPartial: (file: PartialFile) =>
      isAlone && isOurs(choose({ bytes: file.bytes })) && options.onPartial?.(file),
  });
  const [first, ...rest] = read.map((file) => (isAlone && filename ? { ...file, name: filename } : file));
  if (!first) throw refusal('the list of sources is empty');

  const [renderer, ...others] = [first, ...rest].map((file, index) => {
    const kind = describeBytes(file.bytes) ?? 'of a kind that no renderer takes';
    return choose(file) ?? thrown(refusal(`${isAlone ? 'it' : `file ${index + 1}`} is ${kind}`));
  }) as [Renderer, ...Renderer[]];
  if (others.some((other) => other !== renderer)) throw refusal('its files are of different kinds');
  if (!isAlone && !renderer.multiple) throw refusal(`the ${renderer.name} renderer takes one file at a time`);

  if (isOurs(renderer)) {
    requirePdf(first.bytes);
    return first.bytes;
  }
  const files = [labelled(first, renderer), ...rest.map((file) => labelled(file, renderer))] as const;
  return { load: (options) => RenderedFile.load(renderer, files, options), original: () => asOneFile(files) };
}

/** Side by side, with one limit and one progress for them all. */
async function readAll(sources: Source[], options: SourceOptions): Promise<SourceFile[]> {
  const parts: Progress[] = sources.map(() => ({ loaded: 0, total: null }));
  const sum = (lengths: number[]) => lengths.reduce((a, b) => a + b, 0);
  const note = (index: number, progress: Progress): Progress => {
    parts[index] = progress;
    const [loaded, total] = [
      sum(parts.map((part) => part.loaded)),
      sum(parts.map((part) => part.total ?? NaN)),
    ];
    requireFileSize(loaded, options.maxBytes);
    return { loaded, total: Number.isNaN(total) ? null : total };
  };
  return Promise.all(
    sources.map(async (source, index) => {
      let type = statedType(source);
      const bytes = await readFile(source, {
        ...options,
        onType: (served) => (type = served),
        onProgress(progress) {
          const whole = note(index, progress);
          options.onProgress?.(whole);
        },
      });
      note(index, { loaded: bytes.length, total: bytes.length });
      return { bytes, type: essenceOf(type), name: nameOf(source) };
    }),
  );
}

function statedType(source: Source): string {
  if (source instanceof Blob) return source.type;
  const text = source instanceof URL ? source.href : source;
  return typeof text === 'string' ? (/^\W*data:([^;,]*)/i.exec(text.slice(0, 256))?.[1] ?? '') : '';
}

/** Gives a file a type and an extension of its renderer's, so that it is never saved as something that it was not shown as. */
function labelled({ bytes, type, name }: SourceFile, renderer: Renderer): SourceFile {
  const verdict = String(sniff(renderer, bytes));
  const stated = takesType(renderer, type) ? type : renderer.mediaTypes.find((taken) => !taken.includes('*'));
  const trueType = verdict.includes('/') ? verdict : (stated ?? 'application/octet-stream');
  const extensions = extensionsOf(renderer);
  if (extensions.includes(extensionOf(name))) return { bytes, type: trueType, name };
  const extension = extensions.find((each) => trueType.endsWith(`/${each}`)) ?? extensions[0] ?? 'bin';
  return { bytes, type: trueType, name: `${name || 'document'}.${extension}` };
}

function refusal(cause: string): SecurePdfError {
  return new SecurePdfError('unsupported-type', `The document cannot be shown: ${cause}.`);
}

function thrown(error: Error): never {
  throw error;
}
