export function defineOnce(name: keyof HTMLElementTagNameMap, element: CustomElementConstructor): void {
  if (customElements.get(name)) return;
  try {
    customElements.define(name, element);
  } catch {
    // A class can have only one name, and the host has given it another.
    customElements.define(name, class extends element {});
  }
}
