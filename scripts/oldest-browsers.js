/** The oldest that are supported. Android's WebView goes by Chrome's version, and every browser on iOS by Safari's. */
export const OLDEST_BROWSERS = { chrome: 110, firefox: 115, safari: 16.4 };

/** The oldest that still show `unsupported-browser`. */
export const OLDEST_TO_BE_TOLD = { chrome: 100, firefox: 100, safari: 15.4 };
