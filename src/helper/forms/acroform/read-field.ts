/** A field's type, flags, options and value, from its widgets (ISO 32000-2, 12.7.5). */
import { toBytes } from '../../../decrypt/base/bytes.js';
import { decodeText } from '../../base/decode-text.js';
import type { Field, FieldType, FieldValue } from '../../document/form.js';
import {
  asArray,
  asDictionary,
  asText,
  get,
  is,
  resolve,
  type Revision,
  type Value,
} from '../../pdf/values.js';
import { isSameValue, valueOfOptions } from '../text/field-values.js';
import type { FoundWidget } from './find-widgets.js';
import type { FormFile } from './form-file.js';

/** Bit positions, from 1. */
const FLAGS = {
  readOnly: 1,
  required: 2,
  multiline: 13,
  password: 14,
  radio: 16,
  pushButton: 17,
  combo: 18,
  editable: 19,
  fileSelect: 21,
  multiple: 22,
  comb: 25,
};

/** A comb with more cells than this is taken for plain text. */
const MAX_CELLS = 1000;

export const hasFlag = (widget: FoundWidget, flag: keyof typeof FLAGS) =>
  (Number(widget.get('Ff')) & (1 << (FLAGS[flag] - 1))) !== 0;

/** `undefined` for a signature. */
export function typeOf(widget: FoundWidget): FieldType | 'button' | undefined {
  const kind = widget.get('FT');
  if (kind === 'Tx') return 'text';
  if (kind === 'Ch') return hasFlag(widget, 'combo') ? 'combo' : 'list';
  if (kind !== 'Btn') return undefined;
  return hasFlag(widget, 'pushButton') ? 'button' : hasFlag(widget, 'radio') ? 'radio' : 'checkbox';
}

export function labelOf(widget: FoundWidget): string {
  return asText(widget.get('TU')).trim() || (widget.name.split('.').at(-1) ?? '').replace(/\[\d+\]$/, '');
}

/** The name of the appearance that a check box or a radio button has when it is on. */
export function onStateOf(revision: Revision, widget: FoundWidget, siblings: readonly FoundWidget[]): string {
  const states = ['N', 'D'].flatMap((key) => [
    ...(asDictionary(get(revision, widget.dictionary, 'AP', key))?.keys() ?? []),
  ]);
  const named = [...states, get(revision, widget.dictionary, 'AS')].find(
    (state) => typeof state === 'string' && state !== 'Off',
  );
  if (typeof named === 'string') return named;
  return typeOf(widget) === 'radio' ? String(siblings.indexOf(widget)) : 'Yes';
}

export interface ReadField {
  field: Field;
  /** For each widget of a check box or a radio group: its on state, and the option that this stands for. */
  states: { state: string; option: string }[];
  /** For each of a drop-down's or a list's options: the value to store, and its place in the file's list. */
  choices: Choice[];
  /** The file's `V` entries do not all hold this value, so a copy must write it even if it has not changed. */
  isMisstated: boolean;
}

interface Choice {
  option: string;
  label: string;
  stored: string;
  index: number;
}

/** The text of a field's value, for telling whether two of one name agree. */
export function storedText(revision: Revision, widget: FoundWidget): string {
  return readStrings(revision, widget.get('V')).join();
}

/** `widgets` are all those with its name and type. */
export function readField(
  file: FormFile,
  type: FieldType,
  widgets: [FoundWidget, ...FoundWidget[]],
): ReadField {
  const revision = file.current;
  const [first] = widgets;
  const isButton = type === 'checkbox' || type === 'radio';
  const states = isButton ? readStates(revision, widgets) : [];
  const choices = isButton ? [] : readChoices(revision, first);
  const labels = new Map([
    ...states.map(({ option }) => [option, option] as const),
    ...choices.map(({ option, label }) => [option, label] as const),
  ]);
  const kind = {
    type,
    options: [...labels.keys()],
    isMultiple: type === 'list' && hasFlag(first, 'multiple'),
  };

  const indexes = asArray(first.get('I')).map((each) => resolve(revision, each));
  const optionsOf = (text: string) => {
    if (type === 'text') return text.replace(/\r\n?/g, '\n');
    const matches = choices.filter(({ stored }) => stored === text);
    const listed = matches.filter(({ index }) => indexes.includes(index));
    return listed.length > 0 ? listed.map(({ option }) => option) : (matches[0]?.option ?? text);
  };
  const toValue = (stored: string[]): FieldValue => {
    // `/V` should hold a state's name, but some writers store the option's text. If both match, the state wins.
    const key = states.some(({ state }) => stored.includes(state)) ? 'state' : 'option';
    const chosen = isButton
      ? states.filter((each) => stored.includes(each[key])).map(({ option }) => option)
      : stored.filter(Boolean).flatMap(optionsOf);
    return valueOfOptions(kind, [...new Set(chosen)]);
  };
  const storedValues = widgets.map((widget) => readStrings(revision, widget.get('V')));
  const stated = widgets.some((widget) => widget.get('V'))
    ? (storedValues.find((each) => each.join()) ?? [])
    : [file.xfaValue(first.name)].flat().filter((each) => typeof each === 'string');
  const shownStates = widgets.flatMap((widget) =>
    readStrings(revision, get(revision, widget.dictionary, 'AS')),
  );
  // Where the two disagree, pdf.js draws a check box by its state, and a radio group by its value.
  const goesByState = isButton && shownStates.length > 0 && (type === 'checkbox' || !toValue(stated));
  const value = toValue(goesByState ? shownStates : stated);

  const length = Number(first.get('MaxLen'));
  const maxLength = type === 'text' && Number.isInteger(length) && length > 0 ? length : null;
  const isText = (flag: keyof typeof FLAGS) => type === 'text' && hasFlag(first, flag);
  const field: Field = {
    ...kind,
    name: first.name,
    label: labelOf(first),
    page: first.page.number,
    value,
    defaultValue: toValue(readStrings(revision, first.get('DV'))),
    optionLabels: [...labels.values()],
    maxLength,
    // A file-select field is useful only in a form that is submitted, and we never submit one.
    readOnly: widgets.every((widget) => hasFlag(widget, 'readOnly')) || isText('fileSelect'),
    required: widgets.some((widget) => hasFlag(widget, 'required')),
    hidden: false,
    isMultiline: isText('multiline') && !isText('password'),
    isComb:
      isText('comb') && !isText('multiline') && !isText('password') && (maxLength ?? Infinity) <= MAX_CELLS,
    isPassword: isText('password'),
    isEditable: type === 'combo' && hasFlag(first, 'editable'),
  };
  const isMisstated = storedValues.some((each) => !isSameValue(toValue(each), value));
  return { field, states, choices, isMisstated };
}

/** Several options may store the same value, such as one currency for two countries. Those are identified by their labels. */
function readChoices(revision: Revision, widget: FoundWidget): Choice[] {
  const pairs = readOptions(revision, widget);
  const labels = new Map(pairs);
  const shared = new Set(
    pairs.filter(([stored, label]) => labels.get(stored) !== label).map(([stored]) => stored),
  );
  return pairs.map(([stored, label], index) => ({
    option: stored && shared.has(stored) ? label : stored,
    label,
    stored,
    index,
  }));
}

/** Each is a value and its label. */
function readOptions(revision: Revision, widget: FoundWidget): [string, string][] {
  return asArray(widget.get('Opt')).map((entry) => {
    const [value = '', label = value] = readStrings(revision, resolve(revision, entry));
    return [value, label];
  });
}

/** If the field has `/Opt`, its states are numbers, and that array has each kid's real name. */
function readStates(revision: Revision, widgets: FoundWidget[]): ReadField['states'] {
  const states = widgets.map((widget) => {
    const state = onStateOf(revision, widget, widgets);
    const kids = asArray(get(revision, widget.field.dictionary, 'Kids'));
    const index = Math.max(
      0,
      kids.findIndex((kid) => resolve(revision, kid) === widget.dictionary),
    );
    return { state, option: readOptions(revision, widget)[index]?.[0] || decodeName(state) };
  });
  const count = (key: 'state' | 'option') => new Set(states.map((each) => each[key])).size;
  // Two buttons with one name could not be told apart.
  return count('state') === count('option')
    ? states
    : states.map(({ state }) => ({ state, option: decodeName(state) }));
}

function readStrings(revision: Revision, value: Value | undefined): string[] {
  return [value].flat().flatMap((item) => {
    const each = resolve(revision, item);
    // Long text may be stored as a stream.
    if (is('stream', each)) return decodeText(each.decoded());
    if (typeof each === 'string' || typeof each === 'number') return String(each);
    return is('text', each) ? each.decoded() : [];
  });
}

const decodeName = (name: string) => decodeText(toBytes(name));
