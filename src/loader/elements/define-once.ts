export function defineOnce(name: keyof HTMLElementTagNameMap, element: CustomElementConstructor): void {
  if (customElements.get(name)) return;
  try {
    customElements.define(name, element);
  } catch {
    // A class can be registered only once, and the host has registered this one under another tag.
    customElements.define(name, class extends element {});
  }
}
