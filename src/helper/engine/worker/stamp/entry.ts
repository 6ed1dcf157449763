/** The entry of `stamp.js`, which the worker imports for a copy that must carry a warning. */
export { STAMP } from 'built:stamp';
export { warningOf } from '../../../document/warning.js';
export { stampPages } from './stamp-pages.js';
