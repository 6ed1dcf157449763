import { seam, type Dict } from './seam.js';

export function asDict(value: unknown): Dict | undefined {
  return value instanceof seam.Dict ? value : undefined;
}

export function dictOf(entries: Record<string, unknown>): Dict {
  const dict = new seam.Dict();
  for (const [key, value] of Object.entries(entries)) dict.set(key, value);
  return dict;
}
