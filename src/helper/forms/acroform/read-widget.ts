/** Where a widget is on the screen, whether it shows, and what a push button does. */
import { rotateRect, type Rect, type Rotation } from '../../base/geometry.js';
import type { ButtonAction, Widget } from '../../document/form.js';
import {
  asArray,
  asDictionary,
  asText,
  get,
  idOf,
  is,
  resolve,
  type Revision,
  type Value,
} from '../../pdf/values.js';
import type { FoundWidget } from './find-widgets.js';
import { hasFlag, labelOf } from './read-field.js';
import type { StoredStyle } from './read-style.js';

/** ISO 32000-2, table 167. */
const FLAGS = { hidden: 2, print: 4, noView: 32 };

export function readWidget(revision: Revision, found: FoundWidget, stored: StoredStyle): Widget {
  const { size, face, fontSize, align, color, background, borderColor, inset, mark } = stored;
  const { reference, dictionary, page } = found;
  const flags = Number(get(revision, dictionary, 'F'));
  const isThere =
    size.width > 0 && size.height > 0 && !(flags & FLAGS.hidden) && !isInHiddenLayer(revision, found);
  const appearance = get(revision, dictionary, 'AP', 'N');
  return {
    id: `${reference.number}R${reference.generation || ''}`,
    name: found.name,
    label: labelOf(found),
    isLabelled: asText(found.get('TU')).trim() !== '',
    page: page.number,
    rect: rectOf(found),
    rotation: ((page.rotate + 360 - stored.turn) % 360) as Rotation,
    style: { size, face, fontSize, align, color, background, borderColor, inset, mark },
    option: undefined,
    action: undefined,
    hasStoredMark: false,
    isReadOnly: hasFlag(found, 'readOnly'),
    isShown: isThere && !(flags & FLAGS.noView),
    isPrinted: isThere && Boolean(flags & FLAGS.print),
    isStoredBlank:
      is('stream', appearance) && !/T[jJ]|Do|['"]/.test(new TextDecoder().decode(appearance.decoded())),
  };
}

function rectOf({ box, page }: FoundWidget): Rect {
  const [left, bottom, right, top] = page.view.map((edge) => edge * page.userUnit) as typeof page.view;
  const [boxLeft, boxBottom, boxRight, boxTop] = box;
  const upright = {
    x: boxLeft * page.userUnit - left,
    y: top - boxTop * page.userUnit,
    width: (boxRight - boxLeft) * page.userUnit,
    height: (boxTop - boxBottom) * page.userUnit,
  };
  return rotateRect(upright, { width: right - left, height: top - bottom }, page.rotate);
}

/** Optional content that is off as the document opens (ISO 32000-2, 8.11). */
function isInHiddenLayer(revision: Revision, { dictionary }: FoundWidget): boolean {
  const layer = get(revision, dictionary, 'OC');
  if (!layer) return false;
  const config = get(revision, revision.trailer, 'Root', 'OCProperties', 'D');
  const listOf = (value: Value | undefined) => [value ?? []].flat().map((each) => resolve(revision, each));
  const isListed = (key: string, group: Value | undefined) =>
    listOf(get(revision, config, key)).includes(group);
  const states = listOf(get(revision, layer, 'OCGs') ?? layer).map(
    (group) =>
      !isListed('OFF', group) && (get(revision, config, 'BaseState') !== 'OFF' || isListed('ON', group)),
  );
  const policy = get(revision, layer, 'P');
  const wanted = policy !== 'AnyOff' && policy !== 'AllOff';
  const needsAll = policy === 'AllOn' || policy === 'AllOff';
  return states.length > 0 && (needsAll ? states.includes(!wanted) : !states.includes(wanted));
}

/** `undefined` for a button that does nothing, or is a link. `names` has every field's name, by the ID of each of its objects. */
export function readAction(
  revision: Revision,
  { dictionary }: FoundWidget,
  names: Map<string, string>,
): ButtonAction | undefined {
  const actions = new Set(
    [['A'], ['AA', 'U'], ['AA', 'D']].flatMap(
      (keys) => asDictionary(get(revision, dictionary, ...keys)) ?? [],
    ),
  );
  for (const action of actions)
    for (const next of [get(revision, action, 'Next')].flat()) {
      const following = asDictionary(resolve(revision, next));
      if (following) actions.add(following);
    }
  const find = (...kinds: Value[]) =>
    [...actions].find((action) => kinds.includes(get(revision, action, 'S') ?? null));
  // Clearing the form after a submission that never happened would only lose the user's work.
  if (find('SubmitForm')) return { kind: 'inactive' };
  const reset = find('ResetForm');
  if (!reset) return find('JavaScript', 'ImportData') && { kind: 'inactive' };

  const listed = asArray(get(revision, reset, 'Fields')).map(
    (each) => (is('reference', each) && names.get(idOf(each))) || asText(resolve(revision, each)),
  );
  const isListed = (name: string) => listed.some((each) => name === each || name.startsWith(`${each}.`));
  const excludes = !reset.has('Fields') || Boolean(Number(get(revision, reset, 'Flags')) & 1);
  return {
    kind: 'reset',
    fields: [...new Set(names.values())].filter((name) => isListed(name) !== excludes),
  };
}
