// A control for each of the viewer's attributes and custom properties, and the HTML that would do the same.
const LANGUAGES = ['en', 'es', 'pt', 'fr', 'de', 'id', 'hi', 'ar', 'ja', 'zh'];

/** An array gives choices, a string is the example for a field, and a boolean is how a switch starts. */
const GROUPS = {
  View: {
    toolbar: true,
    'fill-forms': true,
    layout: ['vertical', 'horizontal', 'paged'],
    fit: ['', 'width', 'height', 'page'],
    rotation: ['0', '90', '180', '270'],
    theme: ['auto', 'light', 'dark'],
    lang: LANGUAGES,
  },
  Reading: {
    'page-theme': ['original', 'dark', 'sepia'],
    mode: ['pages', 'reader'],
    'font-scale': '1.25',
    'line-spacing': '1.9',
    remember: false,
  },
  Protection: {
    watermark: 'Sample Customer',
    'lock-after': '30',
    'max-attempts': '3',
    'lock-on-hide': false,
    'no-print': false,
    'no-copy': false,
    'no-download': false,
    'allow-unlocked-download': false,
    'allow-export': false,
  },
  'Page style': {
    '--secure-pdf-page-gap': '24px',
    '--secure-pdf-page-margin': '24px',
    '--secure-pdf-page-radius': '12px',
    '--secure-pdf-page-shadow': 'none',
    '--secure-pdf-background': '#dfe8e3',
  },
};

const viewer = document.querySelector('secure-pdf');
const make = (tag, properties, ...children) => {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
};

function apply(name, value) {
  if (name.startsWith('--')) viewer.style.setProperty(name, value);
  else if (typeof value === 'boolean') viewer.toggleAttribute(name, value);
  else if (value) viewer.setAttribute(name, value);
  else viewer.removeAttribute(name);
}

function control(name, kind) {
  const id = `option-${name}`;
  const text = name.replace('--secure-pdf-', '');
  if (typeof kind === 'boolean') {
    apply(name, kind);
    const box = make('input', { type: 'checkbox', checked: kind, onchange: () => apply(name, box.checked) });
    return [make('label', { className: 'check' }, box, text)];
  }
  const field = Array.isArray(kind)
    ? make('select', { id }, ...kind.map((value) => new Option(value || 'automatic', value)))
    : make('input', { id, type: 'text', placeholder: `e.g. ${kind}` });
  field.onchange = () => apply(name, field.value);
  return [make('label', { htmlFor: id }, text), field];
}

Object.entries(GROUPS).forEach(([title, options]) => {
  const controls = Object.entries(options).flatMap((option) => control(...option));
  document
    .querySelector('#options')
    .append(make('details', {}, make('summary', {}, title), make('div', {}, ...controls)));
});

document.querySelector('#companions').addEventListener('change', ({ target }) => {
  const section = target.closest('section');
  if (target.checked) section.append(section.querySelector('template').content.cloneNode(true));
  else for (const element of section.querySelectorAll('[for=viewer]')) element.remove();
});

const overlay = make(
  'button',
  { slot: 'page-1', className: 'overlay', title: 'Hold it to move it' },
  'Dispute',
);
Object.assign(overlay.dataset, { rect: '250 345 110 36', movable: '' });
document
  .querySelector('#overlay')
  .addEventListener('change', ({ target }) => (target.checked ? viewer.append(overlay) : overlay.remove()));

function showHtml() {
  const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  const lines = [...viewer.attributes]
    .filter(({ name }) => !/^(id|status|tabindex|popover|data-.*)$/.test(name))
    .map(({ name, value }) => (value ? `  ${name}="${escaped(value)}"` : `  ${name}`));
  document.querySelector('#html').textContent = [
    '<secure-pdf',
    '  base64="JVBERi0…"',
    ...lines,
    '></secure-pdf>',
  ].join('\n');
}
new MutationObserver(showHtml).observe(viewer, { attributes: true });
showHtml();
