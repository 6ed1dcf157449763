import type { PagedDocument } from './paged-document.js';

/** Whether this is the signed version, shown in place of the whole file. */
export const isEarlierVersion = (document: PagedDocument): boolean =>
  (document.signatures?.document ?? document) !== document;
