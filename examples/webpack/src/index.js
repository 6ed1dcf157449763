import { mount } from 'secure-pdf';

const container = document.querySelector('main');
let viewer;

container.addEventListener(
  'pdf-load',
  ({ detail }) => (document.querySelector('output').value = `Pages: ${detail.pageCount}`),
);
document.querySelector('input').onchange = async ({ target }) => {
  viewer?.destroy();
  viewer = await mount({
    source: target.files[0],
    container,
    options: { toolbar: true, dialogTitle: 'Your statement' },
  });
};
