/** The package's main entry: all of `secure-pdf/elements`, with the elements registered. */
import { defineElements } from './elements/define-elements.js';

export * from './elements.js';

// A server has no registry of elements.
if ('customElements' in globalThis) defineElements();
