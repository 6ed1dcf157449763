// Headless browsers never hide a tab.
function setVisibility(value) {
  Object.defineProperty(document, 'visibilityState', { value, configurable: true });
  document.dispatchEvent(new Event('visibilitychange'));
}
afterEach(() => delete document.visibilityState);

export const hideTab = () => setVisibility('hidden');
export const showTab = () => setVisibility('visible');
