/** Fetches our own fonts, and has the main thread add them to the page. */
import type { Typeface } from '../../../document/form.js';
import { substituteName, substitutePath, type Coverage } from '../../../document/substitute-fonts.js';
import { loadAsset, prefetchAsset } from '../core/asset-loading.js';
import { mainThread } from '../core/main-thread.js';
import { seam } from '../core/seam.js';

/** `document.fonts` is shared with the host, and with other documents. */
const PREFIX = `secure-pdf-${Math.random().toString(36).slice(2)}`;

const added = new Map<string, Promise<string>>();

/** `undefined` unless this is a name for Helvetica, Times or Courier. */
export function standardFace(fontName: string): Typeface | undefined {
  const standard = /Narrow|Black/.test(fontName) ? '' : (seam.getStandardFontName(fontName) ?? '');
  const generic = (
    { Helvetica: 'sans-serif', Times: 'serif', Courier: 'monospace' } as Record<string, Typeface['generic']>
  )[standard.replace(/-.*/, '')];
  return generic && { generic, isBold: standard.includes('Bold'), isItalic: /Italic|Oblique/.test(standard) };
}

/** Resolves to the font's CSS family, once the main thread can draw with it. */
export function addToPage(face: Typeface, coverage: Coverage): Promise<string> {
  const family = `${PREFIX}-${substituteName(face, coverage)}`;
  const add = async () => {
    const bytes = await seam.fetchBinaryData(substitutePath(face, coverage));
    await new Promise<void>((resolve) => {
      mainThread.on('font-added', (reply) => reply.family === family && resolve());
      mainThread.send({ kind: 'add-font', family, bytes, ...cssStyleOf(face) }, [bytes.buffer]);
    });
    return family;
  };
  const adding = added.get(family) ?? add();
  added.set(family, adding);
  // A later call tries again.
  adding.catch(() => added.delete(family));
  return adding;
}

function cssStyleOf({ isBold, isItalic }: Typeface): { weight: string; style: string } {
  return { weight: isBold ? 'bold' : 'normal', style: isItalic ? 'italic' : 'normal' };
}

/** Fetches what a font of this name will need if the file leaves it out. For Helvetica, Times or Courier, it resolves to that file. */
export async function prefetchSubstitute(fontName: string): Promise<Uint8Array | undefined> {
  const face = standardFace(fontName);
  if (face) {
    const bytes = await loadAsset(substitutePath(face, 'latin')).catch(() => undefined);
    if (bytes) await addToPage(face, 'latin');
    return bytes;
  }
  const standard = seam.getStandardFontName(fontName);
  if (standard === 'Symbol' || standard === 'ZapfDingbats')
    await prefetchAsset(`fonts/${seam.getFontNameToFileMap()[standard] ?? ''}`);
  return undefined;
}
