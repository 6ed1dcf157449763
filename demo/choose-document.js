// Gives the viewer a sample, the visitor's files or pasted Base64.
import { createRegistry, imageRenderer, pdfRenderer, textRenderer } from '../dist/standalone/helper.js';
import ROOT from './samples/root.js';
import { FORM, OTHERS, STATEMENTS } from './statements.js';

const viewer = document.querySelector('secure-pdf');
const list = document.querySelector('#statements');

viewer.registry = createRegistry([pdfRenderer, imageRenderer, textRenderer]);

for (const { title, protection, password, file, isSigned } of [...STATEMENTS, FORM]) {
  const hint = password && `This sample's password is ${password}.`;
  offer(title, protection, password, () => show({ src: `samples/${file}` }, hint, isSigned ? [ROOT] : null));
}
for (const { title, kind, files } of OTHERS)
  offer(title, kind, null, () =>
    show({ source: files.map((file) => new URL(`samples/${file}`, location.href)) }, null),
  );
list.querySelector('input').click();

document.querySelector('#file').addEventListener('change', ({ target }) => {
  if (target.files.length > 0) showOwn({ source: [...target.files] });
  target.value = '';
});

document.querySelector('#paste').addEventListener('submit', (event) => {
  event.preventDefault();
  showOwn({ base64: document.querySelector('#base64').value });
});

document.querySelector('#ask').addEventListener('click', () => {
  // Otherwise the group's password would open it.
  viewer.lock();
  const protectedSample = list.querySelector('input');
  protectedSample.checked = false;
  protectedSample.click();
  viewer.scrollIntoView({ block: 'nearest' });
});

function offer(title, kind, password, choose) {
  const item = list.querySelector('template').content.cloneNode(true);
  item.querySelector('strong').textContent = title;
  item.querySelector('.kind').textContent = kind;
  if (password) item.querySelector('code').textContent = password;
  else item.querySelector('.password').remove();
  item.querySelector('input').addEventListener('change', choose);
  list.append(item);
}

function showOwn(source) {
  for (const radio of list.querySelectorAll('input')) radio.checked = false;
  show(source, null);
  viewer.scrollIntoView({ block: 'nearest' });
}

function show(source, dialogHint, trustedRoots = null) {
  viewer.close();
  Object.assign(viewer, source, { dialogHint, trustedRoots });
}
