/** The entry of `signature-algorithms.js`. */
export { STAMP } from 'built:stamp';
export { digest, verify } from './pki/more-algorithms.js';
