/** While the user types the password, does the work for page 1 that needs no key. */
import type { SecurityHandler } from '../../../../decrypt/index.js';
import { decryptAes, decryptAesNatively, encryptAes } from '../../../../decrypt/ciphers/aes.js';
import { hashPassword, hasWebCrypto, WEB_CRYPTO } from '../../../../decrypt/keys/password-hash.js';
import type { Size } from '../../../base/geometry.js';
import { nextTask, timeSlicer } from '../../../base/time-slicing.js';
import { prefetchAsset } from '../core/asset-loading.js';
import { asDict, lastFilterOf, readName } from '../core/pdf-objects.js';
import { prefetchSubstitute } from '../fonts/substitute-files.js';
import { mainThread } from '../core/main-thread.js';
import { seam, type Dict, type PdfDocument } from '../core/seam.js';
import { prefetchColorEngine } from './color-engine.js';
import { warmUpJpx } from './jpx-warm-up.js';
import { LockedFile } from './locked-file.js';

/**
 * All pages may share one list of resources, so only this many are looked at. The first ones are the likeliest to
 * be on page 1.
 */
const MAX_RESOURCES = 12;
/** Of a longer file, only the start is searched for names. */
const SEARCHED = 1 << 20;
const HASH_ROUNDS = 8;
const AES_ROUNDS = 200;

export async function prefetchWhileLocked(
  document: PdfDocument,
  handler: SecurityHandler,
  hasPassword: () => boolean,
): Promise<void> {
  const file = new LockedFile(document.xref, hasPassword);
  const tree = file.pageTree;
  // From page 1 up to the root, which is the order of inheritance.
  const branch: Dict[] = [];
  for (let node = tree; node && !branch.includes(node); node = file.kids(node).next().value)
    branch.unshift(node);
  const inherited = (key: string) =>
    file.get(
      branch.find((node) => node.has(key)),
      key,
    );
  const resources = (kind: string) => {
    const dict = file.child(asDict(inherited('Resources')), kind);
    return [...(dict?.getKeys() ?? [])].slice(0, MAX_RESOURCES).map((key) => file.get(dict, key));
  };

  mainThread.send({
    kind: 'first-page',
    size: sizeOf(inherited('CropBox') ?? inherited('MediaBox'), inherited('Rotate')),
  });
  const fonts = resources('Font').map(asDict);
  for (const font of fonts) {
    if (
      font?.getRaw('BaseFont') instanceof seam.Name &&
      !font.has('FontDescriptor') &&
      !font.has('DescendantFonts')
    )
      void prefetchSubstitute(readName(font, 'BaseFont') ?? '');
  }
  // Names are not encrypted, and an image's or a profile's own dictionary is never hidden in an object stream.
  const start = new TextDecoder('latin1').decode(document.stream.bytes.subarray(0, SEARCHED));
  if (/\/(JBIG2|CCITTFax)Decode/.test(start)) void prefetchAsset('wasm/jbig2.wasm');
  // Object streams may hide the fonts. If none is embedded, this is the likeliest after Helvetica, which the warm-up fetches.
  if ((!tree || fonts.includes(undefined)) && !/\/(Length1|Type1C|CIDFontType0C)\b/.test(start))
    void prefetchSubstitute('Helvetica-Bold');
  void prefetchColorEngine(start, hasPassword);
  await readEveryPage(file, tree);
  // The password hash of revision 6 is slow until the browser has optimised it.
  const { revision, cipher } = handler.encryption;
  const salt = new Uint8Array(8);
  for (let round = 0; revision === 6 && hasWebCrypto() && round < HASH_ROUNDS && !hasPassword(); round++) {
    await hashPassword(WEB_CRYPTO, revision, salt.fill(round), salt, salt);
    await nextTask();
  }
  if (cipher.startsWith('AES')) await warmUpAes(hasPassword);
  for (const image of resources('XObject')) {
    if (image instanceof seam.BaseStream && image.dict && lastFilterOf(image) === 'JPXDecode')
      return warmUpJpx(image.dict, hasPassword).catch(() => undefined);
  }
}

/** Short streams are decrypted in JavaScript, which is slow too until it has been optimised. */
async function warmUpAes(hasPassword: () => boolean): Promise<void> {
  const key = new Uint8Array(32);
  const encrypted = encryptAes(key, new Uint8Array(1024));
  for (let round = 0; round < AES_ROUNDS && !hasPassword(); round++) decryptAes(key, encrypted);
  await decryptAesNatively(key, encrypted);
}

function sizeOf(box: unknown, rotation: unknown): Size | undefined {
  const [left = 0, bottom = 0, right = 0, top = 0] = [box].flat().map(Number);
  const [width, height] =
    Number(rotation) % 180 ? [top - bottom, right - left] : [right - left, top - bottom];
  return width > 0 && height > 0 ? { width, height } : undefined;
}

/** pdf.js reads every page's dictionary to check the count, and will find them parsed. */
async function readEveryPage(file: LockedFile, tree: Dict | undefined): Promise<void> {
  const pause = timeSlicer();
  const nodes = new Set([tree]);
  for (const node of nodes) {
    for (const kid of file.kids(node)) {
      if (kid.has('Kids')) nodes.add(kid);
      await pause();
    }
  }
}
