/** The entry of `copies.js`, which the worker imports when a copy is first asked for. */
export { STAMP } from 'built:stamp';
export { writeHighlightedCopy } from './highlighted-copy.js';
export { writeUnlockedCopy } from './unlocked-copy.js';
export { writeWarnedCopy } from './warned-copy.js';
