// Gives the viewer a sample statement, a file or pasted Base64.
import { STATEMENTS } from './statements.js';

const viewer = document.querySelector('secure-pdf');
const list = document.querySelector('#statements');

for (const statement of STATEMENTS) {
  const item = list.querySelector('template').content.cloneNode(true);
  item.querySelector('strong').textContent = statement.title;
  item.querySelector('.protection').textContent = statement.protection;
  if (statement.password) item.querySelector('code').textContent = statement.password;
  else item.querySelector('.password').textContent = 'No password';
  item.querySelector('input').addEventListener('change', () => {
    const hint = statement.password && `This sample's password is ${statement.password}.`;
    show({ src: `samples/${statement.file}` }, hint);
  });
  list.append(item);
}
list.querySelector('input').click();

document.querySelector('#file').addEventListener('change', ({ target }) => {
  if (target.files.length > 0) showOwn({ source: target.files[0] });
  target.value = '';
});

document.querySelector('#paste').addEventListener('submit', (event) => {
  event.preventDefault();
  showOwn({ base64: document.querySelector('#base64').value });
});

document.querySelector('#ask').addEventListener('click', () => {
  const protectedSample = list.querySelector('input');
  protectedSample.checked = false;
  protectedSample.click();
  viewer.scrollIntoView({ block: 'nearest' });
});

function showOwn(source) {
  for (const radio of list.querySelectorAll('input')) radio.checked = false;
  show(source, null);
  viewer.scrollIntoView({ block: 'nearest' });
}

function show(source, dialogHint) {
  viewer.close();
  Object.assign(viewer, source, { dialogHint });
}
