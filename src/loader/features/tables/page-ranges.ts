const LIST_SEPARATORS: Record<string, string> = { ar: '، ', ja: '、', zh: '、' };

/** Such as "2–4, 7". The pages are in rising order. */
export function formatPageRanges(pages: readonly number[], language: string): string {
  const ranges: { first: number; last: number }[] = [];
  for (const page of pages) {
    const range = ranges.at(-1);
    if (range?.last === page - 1) range.last = page;
    else ranges.push({ first: page, last: page });
  }
  return ranges
    .map(({ first, last }) => (first === last ? first : `${first}–${last}`))
    .join(LIST_SEPARATORS[language] ?? ', ');
}
