/** Finds the pages of a file that has lost its trailer or its catalog, as one that is cut short has. */
import { mainThread } from '../core/main-thread.js';
import { readName } from '../core/pdf-objects.js';
import { seam, type Dict, type Ref, type Stream, type XRef } from '../core/seam.js';
import { forgetDamage, hasDamagedIndex, isDamaged } from './damaged-streams.js';

interface Found {
  reference: Ref;
  value: unknown;
}

export function installSalvage(): void {
  const { parse } = seam.XRef.prototype;
  seam.XRef.prototype.parse = function (recoveryMode) {
    try {
      parse.call(this, recoveryMode);
    } catch (error) {
      if (!(error instanceof seam.InvalidPDFException) || !salvage(this)) throw error;
    } finally {
      // A damaged cross-reference stream may have lost any object.
      if (hasDamagedIndex(this)) mainThread.send({ kind: 'repaired' });
    }
    if (recoveryMode) mainThread.send({ kind: 'repaired' });
  };
}

/** Runs after pdf.js has indexed the objects that are left. Returns whether any page is among them. */
function salvage(xref: XRef): boolean {
  if (!xref.encrypt && !restoreEncryption(xref)) return false;
  forgetDamage();
  const streams = readAll(xref).filter(({ value }) => value instanceof seam.BaseStream);
  if (looksEncrypted(streams.map(({ value }) => value as Stream))) return false;
  for (const stream of streams) indexPackedObjects(xref, stream);

  const root = findRoot(xref);
  if (!root) return false;
  xref.root = root;
  xref.trailer ??= new seam.Dict(xref);
  return true;
}

/** If most compressed streams do not inflate, the file is encrypted and its encryption dictionary is lost. */
function looksEncrypted(streams: Stream[]): boolean {
  const deflated = streams.filter(
    ({ dict }) => [dict?.getArray('Filter')].flat()[0] === seam.Name.get('FlateDecode'),
  );
  return deflated.filter(isDamaged).length > deflated.length / 2;
}

/** Returns false where there is an encryption dictionary that no password can unlock. */
function restoreEncryption(xref: XRef): boolean {
  const dictionary = readAll(xref)
    .map(({ value }) => value)
    .find((value): value is Dict => value instanceof seam.Dict && value.has('Filter') && value.has('U'));
  if (!dictionary) return true;
  // Before revision 5 the key depends on the trailer's /ID.
  if (!(Number(dictionary.get('R')) >= 5)) return false;
  xref.encrypt = new seam.CipherTransformFactory(dictionary, '');
  try {
    // Indexing again drops the objects that were read without the key. It then throws, as it did the first time.
    xref.indexObjects();
  } catch {
    // The index is complete before it throws.
  }
  return true;
}

function readAll(xref: XRef): Found[] {
  return Object.entries(xref.entries).flatMap(([number, entry]) => {
    const reference = seam.Ref.get(Number(number), entry.uncompressed ? entry.gen : 0);
    try {
      return [{ reference, value: xref.fetch(reference) }];
    } catch {
      return [];
    }
  });
}

/** An object stream starts with pairs of a number and an offset (ISO 32000-2, 7.5.7). */
function indexPackedObjects(xref: XRef, { reference, value }: Found): void {
  const stream = value as Stream;
  if (readName(stream.dict, 'Type') !== 'ObjStm') return;
  const header = seam.bytesToString(stream.getBytes(Number(stream.dict?.getRaw('First'))));
  [...header.matchAll(/(\d+)\s+\d+/g)].forEach(([, number], index) => {
    xref.entries[Number(number)] ??= { offset: reference.num, gen: index, uncompressed: false };
  });
}

/** The file's own page tree if its root has survived, or else its pages in the order of their object numbers. */
function findRoot(xref: XRef): Dict | undefined {
  const found = readAll(xref);
  const ofType = (type: string) =>
    found.filter(
      (each): each is Found & { value: Dict } =>
        each.value instanceof seam.Dict && each.value.getRaw('Type') === seam.Name.get(type),
    );
  const pages = ofType('Page').map(({ reference }) => reference);
  if (pages.length === 0) return undefined;

  let tree = ofType('Pages').findLast(({ value }) => !value.has('Parent'))?.value;
  if (!tree) {
    tree = new seam.Dict(xref);
    tree.set('Kids', pages);
    tree.set('Count', pages.length);
  }
  const root = ofType('Catalog').at(-1)?.value ?? new seam.Dict(xref);
  root.set('Pages', tree);
  return root;
}
