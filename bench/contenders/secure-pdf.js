// The whole element, answered through its dialog.
import '/secure-pdf/secure-pdf.js';

export async function prepare(url, password) {
  const element = Object.assign(document.createElement('secure-pdf'), {
    source: await (await fetch(url)).blob(),
  });
  const next = (type, isWanted = () => true) =>
    new Promise((resolve, reject) => {
      element.addEventListener(type, ({ detail }) => isWanted(detail) && resolve());
      element.addEventListener('pdf-error', ({ detail }) => reject(new Error(detail.message)));
    });
  element.style.height = '100vh';
  document.body.append(element);
  await next('pdf-password');
  const part = (name) => element.shadowRoot.querySelector(`[part=${name}]`);
  part('password-input').value = password;

  return async function submit() {
    part('submit-button').click();
    await next('pdf-page-render', ({ page }) => page === 1);
    return element.shadowRoot.querySelector('[data-page="1"] canvas');
  };
}
