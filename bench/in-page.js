// What the measures call in the browser.
export * from './in-page/memory.js';
export * from './in-page/opening.js';
export * from './in-page/reading.js';
export * from './in-page/scrolling.js';
