// The whole element, answered through its dialog.
import '/secure-pdf/secure-pdf.js';

export function mount(properties) {
  const element = Object.assign(document.createElement('secure-pdf'), properties);
  element.style.height = '844px';
  document.body.append(element);
  const find = (selector) => element.shadowRoot.querySelector(selector);
  const next = (type, isWanted = () => true) =>
    new Promise((resolve, reject) => {
      element.addEventListener(type, ({ detail }) => isWanted(detail) && resolve(null));
      element.addEventListener('pdf-error', ({ detail }) => reject(new Error(detail.message)));
    });
  const sharp = (page) =>
    next('pdf-page-render', (detail) => detail.page === page).then(() =>
      find(`[data-page="${page}"] > canvas`),
    );
  return {
    element,
    next,
    sharp,
    type(text) {
      Object.assign(find('[part=password-input]'), { value: text }).dispatchEvent(new InputEvent('input'));
    },
    unlock(password) {
      void element.unlock(password);
      return sharp(1);
    },
    submit(password) {
      find('[part=password-input]').value = password;
      find('[part=submit-button]').click();
      return Promise.race([sharp(1), next('pdf-password-error')]);
    },
    show(page) {
      const drawn = sharp(page);
      element.goToPage(page);
      return drawn;
    },
    search: async (query) => (await element.search(query)).map(({ page }) => page),
    scroller: () => find('[part=viewport]'),
  };
}

export async function prepare(source) {
  const viewer = mount({ source });
  await viewer.next('pdf-password');
  return viewer;
}
