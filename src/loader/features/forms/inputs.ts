/** The native control for each kind of field, and how its value is read and shown. */
import type { Field, FieldValue, Widget } from '../../../helper/document/form.js';
import {
  chosenOptions,
  isOn,
  labelOfOption,
  printable,
  valueOfOptions,
} from '../../../helper/forms/text/field-values.js';

export interface Inputs {
  /** The first takes focus. */
  elements: [HTMLElement, ...HTMLElement[]];
  /** `null` empties it. */
  show(value: FieldValue): void;
}

type Change = (value: FieldValue) => void;

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), properties);
}

export function createInputs(
  widget: Widget,
  field: Field | undefined,
  group: string,
  listener: { change(widget: Widget, value: FieldValue): void; press(widget: Widget): void },
): Inputs {
  const inputs: Inputs = field
    ? inputsOf(widget, field, group, (value) => listener.change(widget, value))
    : {
        elements: [make('button', { type: 'button', onclick: () => listener.press(widget) })],
        show: () => undefined,
      };
  // Otherwise a browser writes the value to disk, for autofill and to restore the session.
  if (field) for (const element of inputs.elements) element.setAttribute('autocomplete', 'off');
  // A radio button does not support `aria-required`. On other controls, `required` makes screen readers announce an
  // error from the start.
  if (field?.required)
    inputs.elements[0].setAttribute(field.type === 'radio' ? 'required' : 'aria-required', 'true');
  return inputs;
}

function inputsOf(widget: Widget, field: Field, group: string, change: Change): Inputs {
  if (field.type === 'text') return textInput(field, change);
  if (field.isEditable) return editableDropDown(field, change);
  if (field.type === 'combo' || field.type === 'list') return select(field, change);
  const input = make('input', { type: field.type, ...(field.type === 'radio' && { name: group }) });
  input.onchange = () =>
    change(valueOfOptions(field, input.checked && widget.option !== undefined ? [widget.option] : []));
  return { elements: [input], show: (value) => (input.checked = isOn(field, value, widget)) };
}

function textInput(field: Field, change: Change): Inputs {
  const input = field.isMultiline
    ? make('textarea', {})
    : make('input', { type: field.isPassword ? 'password' : 'text', enterKeyHint: 'next' });
  // Spell checking may send the text to a remote service.
  Object.assign(input, { spellcheck: false, dir: field.isComb ? 'ltr' : 'auto' });
  input.setAttribute('autocorrect', 'off');
  if (field.maxLength) input.maxLength = field.maxLength;
  const toValue = (text: string) => field.options[field.optionLabels.indexOf(text)] ?? text;
  let [isComposing, isReporting] = [false, false];
  const report = () => {
    // An input method's unfinished word may be longer than the field allows. The browser cuts it when it is finished.
    const isTooLong = isComposing && input.value.length > (field.maxLength ?? Infinity);
    const text = printable(isTooLong ? input.value.slice(0, input.maxLength) : input.value);
    if (!isComposing && text !== input.value) input.value = text;
    isReporting = true;
    change(toValue(text));
    isReporting = false;
  };
  input.addEventListener('input', report);
  // If the user typed an option's value, show its label, as the copy will.
  if (field.isEditable)
    input.addEventListener('blur', () => (input.value = labelOfOption(field, toValue(input.value))));
  input.addEventListener('compositionstart', () => (isComposing = true));
  input.addEventListener('compositionend', () => {
    isComposing = false;
    report();
  });
  return {
    elements: [input],
    show(value) {
      const text = labelOfOption(field, String(value ?? ''));
      // Setting the value while the user types would move the caret, and end an input method's composition.
      if (!isReporting && input.value !== text)
        input.value = field.isMultiline ? text : text.replaceAll('\n', ' ');
    },
  };
}

function select(field: Field, change: Change): Inputs {
  // The file's own value may be none of its options.
  const known = [
    ...field.options,
    ...chosenOptions(field, field.value),
    ...chosenOptions(field, field.defaultValue),
  ];
  const values = [...new Set(field.type === 'combo' ? ['', ...known] : known)];
  const input = make('select', { multiple: field.isMultiple, ...(field.type === 'list' && { size: 2 }) });
  const options = values.map((value) => make('option', { textContent: labelOfOption(field, value) }));
  for (const option of options) input.append(option);
  const report = () =>
    change(
      valueOfOptions(
        field,
        values.filter((_, index) => options[index]?.selected),
      ),
    );
  input.onchange = report;
  // Make a click toggle one option. By default it clears the others, and few users know to hold Ctrl.
  input.onmousedown = (event) => {
    const { target } = event;
    if (!field.isMultiple || !(target instanceof HTMLOptionElement) || event.shiftKey || event.button !== 0)
      return;
    event.preventDefault();
    input.focus({ preventScroll: true });
    const { scrollTop } = input;
    target.selected = !target.selected;
    report();
    // Undo Chromium's scroll to the first selected option.
    requestAnimationFrame(() => (input.scrollTop = scrollTop));
  };
  return {
    elements: [input],
    show(value) {
      const chosen = chosenOptions(field, value);
      if (!field.isMultiple) input.selectedIndex = values.indexOf(chosen[0] ?? '');
      else options.forEach((option, index) => (option.selected = chosen.includes(values[index] ?? '')));
      const first = input.selectedOptions[0];
      if (field.type === 'list' && first && !input.matches(':focus'))
        input.scrollTop = Math.max(
          0,
          (first.index + 1) * (input.scrollHeight / options.length) - input.clientHeight,
        );
    },
  };
}

/**
 * A text input, with a `select` as its arrow. The arrow keys step through the options. A `datalist` would show only the
 * options that match the typed text.
 */
function editableDropDown(field: Field, change: Change): Inputs {
  const [text, menu] = [textInput(field, change), select(field, change)];
  const [[input], [arrow]] = [text.elements, menu.elements];
  arrow.tabIndex = -1;
  let current = '';
  input.addEventListener('keydown', (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const option =
      step && !event.isComposing ? field.options[field.options.indexOf(current) + step] : undefined;
    if (option === undefined) return;
    event.preventDefault();
    change(option);
  });
  return {
    elements: [input, arrow],
    show(value) {
      current = String(value ?? '');
      text.show(value);
      menu.show(value);
    },
  };
}
