export function count<T>(items: readonly T[], isCounted: (item: T, index: number) => unknown): number {
  return items.reduce((sum, item, index) => sum + (isCounted(item, index) ? 1 : 0), 0);
}

/** The fraction of the items that pass the test. It is 0 for an empty list. */
export function share<T>(items: readonly T[], isCounted: (item: T, index: number) => unknown): number {
  return count(items, isCounted) / (items.length || 1);
}

export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1] ?? 0;
}

/** The first of the items with the lowest cost. */
export function least<T>(items: readonly T[], costOf: (item: T) => number): T | undefined {
  const costs = items.map(costOf);
  return items[costs.indexOf(costs.reduce((a, b) => Math.min(a, b), Infinity))];
}

export type Group<T> = [T, ...T[]];

export const lastOf = <T>(group: Group<T>): T => group[group.length - 1] ?? group[0];

/** Cuts a list before each item that starts a new group. */
export function cut<T>(
  items: readonly T[],
  starts: (item: T, previous: T, group: Group<T>) => unknown,
): Group<T>[] {
  const groups: Group<T>[] = [];
  for (const item of items) {
    const group = groups.at(-1);
    if (group && !starts(item, group.at(-1) ?? item, group)) group.push(item);
    else groups.push([item]);
  }
  return groups;
}
