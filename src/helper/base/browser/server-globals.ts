/** Lit touches these two as it loads. The build puts them in place of the globals, so that a server can import us. */
const globals: Partial<typeof globalThis> = globalThis;

export const HTMLElement = globals.HTMLElement ?? Object;
export const document = globals.document ?? { createTreeWalker: () => null };
