/** Cells are compared by their letters and digits alone, without case or accents. */
export const plain = (text) =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
