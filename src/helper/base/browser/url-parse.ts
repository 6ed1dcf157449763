// core-js's would bring a whole URL parser along.
(URL as Partial<typeof URL>).parse ??= (url, base) => {
  try {
    return new URL(url, base);
  } catch {
    return null;
  }
};

export {};
