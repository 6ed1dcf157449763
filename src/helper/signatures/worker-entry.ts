/** The entry of `signatures.js`, which the worker imports for a signed file. */
export { STAMP } from 'built:stamp';
export { checkSignatures } from './check-signatures.js';
export { findStatusLayers } from './status-layers/find-status-layers.js';
