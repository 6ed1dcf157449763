/** How an error names a URL that was given as Base64. */
export const MISPLACED_URL = 'a URL; pass it as src, or as a URL object';
