/** Gzipped. The tests hold the build to these. */
export const DOWNLOAD_BUDGET_KB = { dialog: 50, firstPage: 505 };
