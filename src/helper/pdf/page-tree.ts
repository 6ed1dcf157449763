/** A revision's tree of pages (ISO 32000-2, 7.7.3). */
import { intersect, readBox, type Box } from './boxes.js';
import {
  asArray,
  asDictionary,
  get,
  idOf,
  is,
  resolve,
  type Dictionary,
  type Reference,
  type Revision,
  type Value,
} from './values.js';

const INHERITED_KEYS = ['Resources', 'MediaBox', 'CropBox', 'Rotate'];
/** The size that readers assume for a page that states none. */
const LETTER: Box = [0, 0, 612, 792];

export interface Page {
  reference: Reference;
  /** The part of the page that is shown. */
  view: Box;
  /** In degrees, clockwise: 0, 90, 180 or 270. */
  rotate: number;
  /** The length of one unit of the page's coordinates, in points. */
  userUnit: number;
}

export interface TreePage extends Page {
  dictionary: Dictionary;
  /** Its own or inherited. */
  resources: Dictionary | undefined;
}

interface TreeNode {
  /** `undefined` for a dictionary that is written directly inside its parent, which the standard forbids. */
  reference: Reference | undefined;
  dictionary: Dictionary;
  parent: TreeNode | undefined;
}

/** Yields each node once, in page order and after its parent. It skips the kids of a node that `enters` refuses. */
function* walk(revision: Revision, enters: (node: TreeNode) => boolean): Generator<TreeNode> {
  const seen = new Set<Dictionary>();
  const root = asDictionary(get(revision, revision.trailer, 'Root'))?.get('Pages');
  const pending: { value: Value | undefined; parent?: TreeNode }[] = [{ value: root }];
  for (let next; (next = pending.pop());) {
    const { value, parent } = next;
    const dictionary = asDictionary(resolve(revision, value));
    if (!dictionary || seen.has(dictionary)) continue;
    seen.add(dictionary);
    const node = { reference: is('reference', value) ? value : undefined, dictionary, parent };
    yield node;
    if (!enters(node)) continue;
    for (const kid of asArray(get(revision, dictionary, 'Kids')).toReversed())
      pending.push({ value: kid, parent: node });
  }
}

/**
 * The pages and the nodes above them, with IDs that match them across revisions. A direct node has no such ID, so it
 * is left out, together with its kids.
 */
export function* pageNodes(
  revision: Revision,
): Generator<{ id: string; dictionary: Dictionary; isPage: boolean }> {
  for (const { reference, dictionary } of walk(revision, (node) => node.reference !== undefined))
    if (reference) yield { id: idOf(reference), dictionary, isPage: !dictionary.has('Kids') };
}

/** Every page that a reader shows. It throws for a page that is not an indirect object. */
export function* pagesOf(revision: Revision): Generator<TreePage> {
  const isBranch = ({ dictionary }: TreeNode) =>
    dictionary.has('Kids') && get(revision, dictionary, 'Type') !== 'Page';
  const handedDown = new Map<TreeNode | undefined, Dictionary>();
  for (const node of walk(revision, isBranch)) {
    const { reference, dictionary } = node;
    const above = handedDown.get(node.parent);
    const entries = new Map(
      INHERITED_KEYS.map((key) => [key, get(revision, dictionary, key) ?? above?.get(key) ?? null]),
    );
    if (isBranch(node)) {
      handedDown.set(node, entries);
      continue;
    }
    if (!reference) throw new Error('The page is not an indirect object.');
    const media = readBox(revision, entries.get('MediaBox')) ?? LETTER;
    const quarterTurns = Number(entries.get('Rotate')) / 90;
    yield {
      reference,
      dictionary,
      resources: asDictionary(entries.get('Resources')),
      view: intersect(media, readBox(revision, entries.get('CropBox')) ?? media) ?? media,
      rotate: Number.isInteger(quarterTurns) ? 90 * (quarterTurns & 3) : 0,
      userUnit: Number(get(revision, dictionary, 'UserUnit')) || 1,
    };
  }
}
