// Sets the dialog's attributes as they are edited.
const COLORS = [
  { attribute: 'dialog-submit-background', label: 'Submit button', value: '#0a5c45' },
  { attribute: 'dialog-submit-color', label: 'Submit text' },
  { attribute: 'dialog-close-background', label: 'Close button' },
  { attribute: 'dialog-close-color', label: 'Close text' },
  { attribute: 'dialog-background', label: 'Dialog' },
  { attribute: 'dialog-color', label: 'Dialog text' },
];

const viewer = document.querySelector('secure-pdf');
const form = document.querySelector('#colors');

for (const { attribute, label, value = '' } of COLORS) {
  const row = form.querySelector('template').content.cloneNode(true);
  const [picker, field] = row.querySelectorAll('input');
  Object.assign(row.querySelector('label'), { textContent: label, htmlFor: attribute });
  Object.assign(field, { id: attribute, value });
  picker.ariaLabel = `Pick a colour: ${label}`;
  const apply = () => {
    // The swatch is the picker's background, which can show any CSS colour, or none.
    picker.style.background = CSS.supports('color', field.value) ? field.value : '';
    if (/^#[\da-f]{6}$/i.test(field.value)) picker.value = field.value;
    if (field.value) viewer.setAttribute(attribute, field.value);
    else viewer.removeAttribute(attribute);
  };
  field.addEventListener('input', apply);
  picker.addEventListener('input', () => {
    field.value = picker.value;
    apply();
  });
  apply();
  form.append(row);
}

document.querySelector('#modal').addEventListener('change', ({ target }) => {
  viewer.toggleAttribute('dialog-modal', target.checked);
});
