/** The values that a field takes, and the text that it shows for them. */
import { SecurePdfError } from '../../base/secure-pdf-error.js';
import type { Field, FieldValue, Widget } from '../../document/form.js';

/** Control characters, apart from tabs and line breaks, and halves of a surrogate pair. */
const UNPRINTABLE = /[^\P{Cc}\t\n]|\p{Cs}/gu;

export const isButton = ({ type }: Field): boolean => type === 'checkbox' || type === 'radio';

export function isSameValue(a: unknown, b: FieldValue): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b;
  return a.length === b.length && b.every((option) => a.includes(option));
}

export const isEmpty = (value: FieldValue): boolean => !value || String(value).trim() === '';

/** The options that a value has chosen. */
export function chosenOptions({ options }: Pick<Field, 'options'>, value: FieldValue): string[] {
  return value === true ? options.slice(0, 1) : value ? [value].flat() : [];
}

/** The reverse of `chosenOptions`. */
export function valueOfOptions(
  { type, options, isMultiple }: Pick<Field, 'type' | 'options' | 'isMultiple'>,
  chosen: string[],
): FieldValue {
  if (type === 'checkbox') return options.length > 1 ? (chosen[0] ?? false) : chosen.length > 0;
  if (type === 'radio') return chosen[0] ?? null;
  return isMultiple ? chosen : (chosen[0] ?? '');
}

export function isOn(field: Field, value: FieldValue, { option }: Widget): boolean {
  return option !== undefined && chosenOptions(field, value).includes(option);
}

export function labelOfOption({ options, optionLabels }: Field, option: string): string {
  return optionLabels[options.indexOf(option)] ?? option;
}

/** A list has a line for each chosen option. */
export function shownText(field: Field, value: FieldValue): string {
  if (field.type !== 'text')
    return chosenOptions(field, value)
      .map((option) => labelOfOption(field, option))
      .join('\n');
  if (field.isPassword) return String(value).replace(/./gsu, '*');
  return field.isMultiline ? String(value) : String(value).replaceAll('\n', ' ');
}

/** Removes the characters that a field cannot store from typed or pasted text. */
export const printable = (text: string): string => text.replace(UNPRINTABLE, '');

/** Returns a host's value in the field's own form, or throws. The error never quotes the value, since hosts log errors. */
export function checkValue(field: Field, given: unknown): FieldValue {
  const fail = (problem: string): never => {
    throw new SecurePdfError('invalid-form-value', `The field "${field.name}" ${problem}.`);
  };
  // The file's own values may break its rules.
  for (const own of [field.value, field.defaultValue]) if (isSameValue(given, own)) return own;
  if (given === null) return valueOfOptions(field, []);
  if (field.type === 'text' || field.isEditable) return checkText(field, given, fail);
  if (field.type === 'checkbox' && typeof given === 'boolean')
    return valueOfOptions(field, chosenOptions(field, given));

  const { options } = field;
  const chosen: unknown[] =
    field.type === 'list' && Array.isArray(given) ? given : given === '' ? [] : [given];
  if (chosen.some((each) => !options.includes(each as string)))
    fail(
      field.type === 'checkbox' && options.length < 2
        ? 'takes true or false'
        : `takes only the values in its options, of which it has ${options.length}`,
    );
  if (chosen.length > 1 && !field.isMultiple) fail('takes one option at a time');
  return valueOfOptions(field, [...new Set(options.filter((option) => chosen.includes(option)))]);
}

function checkText(field: Field, given: unknown, fail: (problem: string) => never): string {
  if (typeof given !== 'string') return fail('takes a string');
  const text = given.replace(/\r\n?/g, '\n');
  if (text.includes('\n') && !field.isMultiline) fail('takes one line');
  if (printable(text) !== text) fail('takes no control characters');
  if (Array.from(text).length > (field.maxLength ?? Infinity))
    fail(`takes at most ${String(field.maxLength)} characters`);
  return text;
}
