// The build writes these two modules, in scripts/build/assets.js.

declare module 'built:assets' {
  /** By path in `dist/standalone`: where each font, character map and decoder is, wherever a bundler has put it. */
  export const BUNDLED_ASSETS: Record<string, () => URL>;
}

declare module 'built:stamp' {
  /** Differs between any two builds whose page and worker might not understand each other. */
  export const STAMP: string;
}
