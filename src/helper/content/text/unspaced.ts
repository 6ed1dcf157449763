/** Scripts that put no spaces between words, so that a space or a line break beside them means nothing. */
export const UNSPACED = /[\p{sc=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}]/u;
