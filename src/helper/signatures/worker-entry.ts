/** The entry of `signatures.js`, which the worker imports for a signed file. */
export * from './check-signatures.js';
export { findStatusLayers } from './status-layers/find-status-layers.js';
