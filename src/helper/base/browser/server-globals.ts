/** Lit uses these two globals as it loads. The build substitutes these fallbacks, so that a server can import the package. */
const globals: Partial<typeof globalThis> = globalThis;

export const HTMLElement = globals.HTMLElement ?? Object;
export const document = globals.document ?? { createTreeWalker: () => null };
